### Spanish, model-translated from locales/en/layout.ftl.

## Layouts

menu-layout = Disposición
action-layout-hierarchical = Flujo hacia abajo
action-layout-hierarchical-right = Flujo hacia la derecha
action-layout-tree = Árbol
action-layout-compact-tree = Árbol compacto
action-layout-radial-tree = Árbol radial
action-layout-organic = Orgánica
action-layout-fast-organic = Orgánica rápida
action-layout-self-organizing = Mapa autoorganizado
action-layout-circle = Círculo
action-layout-grid = Filas y columnas
action-layout-stack = Pila
action-layout-parallel-edges = Separar conexiones paralelas
action-layout-route = Trazar rodeando las formas
action-live-routing = Trazar mientras se edita
action-layout-options = Disposición con opciones…
action-layout-again = Repetir la última disposición
action-same-rank = Mantener en un mismo nivel
layout-title = Disposición
layout-algorithm = Tipo
layout-hierarchical = Flujo
layout-direction = Dirección
layout-direction-down = Hacia abajo
layout-direction-right = A la derecha
layout-direction-up = Hacia arriba
layout-direction-left = A la izquierda
layout-spacing = Espacio entre formas
layout-level-spacing = Espacio entre niveles
layout-edges = Conexiones
layout-edges-auto = Automático
layout-edges-straight = Recto
layout-edges-curved = Curvas
layout-edges-orthogonal = En ángulo recto, rodeando las formas
layout-columns = Columnas (0 para automático)
layout-seed = Variante
layout-unconnected = Mover formas sin conectar
layout-snap = Ajustar a la cuadrícula
layout-running = Calculando la disposición
layout-too-large = Este grafo es demasiado grande para una disposición de flujo. Prueba «Orgánica rápida».
layout-nothing = No hay formas que disponer.

## Analysis

action-select-neighbours = Seleccionar vecinos
action-select-component = Seleccionar todo lo conectado
action-select-tree = Seleccionar subárbol
action-select-shortest-path = Seleccionar el camino más corto
action-select-spanning-tree = Seleccionar árbol de expansión
analysis-no-path = Ningún camino une estas dos formas.

## Files of other graph tools

action-import-graph = Importar grafo…
action-insert-graph = Grafo desde texto…
action-export-graph = Exportar grafo…
graph-import-title = Importar grafo
graph-export-title = Exportar grafo
graph-insert-title = Grafo desde texto
graph-insert = Insertar
graph-export = Exportar
graph-format = Formato
graph-text = Texto
graph-files = DOT, GraphML, GXL, CSV y Mermaid
graph-importing = Importando { $name }
graph-exporting = Exportando { $name }
graph-exported = Se exportó { $name }
graph-export-failed = No se pudo escribir { $name }. { $reason }
graph-unknown-format = El nombre { $name } no termina en .dot, .gv, .graphml, .gxl, .csv, .tsv, .mmd ni .mermaid.
graph-empty = { $name } no contiene formas.
graph-guessed-encoding = { $name }, línea { $line }: el texto no es UTF-8 y se leyó como Windows-1252.
graph-refused = { $name }, línea { $line }: { $fault }
graph-unexpected = Aquí no se esperaba «{ $text }».
graph-unclosed = «{ $text }» no se cierra.
graph-truncated = El texto termina antes de tiempo.
graph-not-this-format = Esto no es { $text }.
graph-missing = Falta «{ $text }».
graph-not-a-number = «{ $text }» no es un número.
graph-duplicate-id = El id «{ $text }» se usa dos veces.
graph-no-header = Ninguna fila da nombre a las columnas. Añade una con «source» y «target», o con «id».
graph-too-many-values = La fila tiene más valores que columnas.
graph-too-deep = Hay más de { $count } niveles de grupos anidados.
graph-too-many-edges = Hay más de { $count } conexiones.

## Scripts

script-unknown-choice = «{ $name }» no es ninguno de estos: { $choices }.
script-not-a-vertex = Hace falta una forma visible.
