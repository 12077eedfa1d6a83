### Spanish, model-translated from locales/en/chrome.ftl.

language-name = Español
app-name = Edgewise

## Menus

menu-file = Archivo
menu-edit = Editar
menu-view = Ver
menu-insert = Insertar
menu-arrange = Organizar
menu-settings = Ajustes
menu-help = Ayuda
menu-recent = Abrir reciente
menu-libraries = Bibliotecas de formas
menu-history = Versiones
menu-select = Seleccionar
menu-style = Estilo
menu-aids = Ayudas de dibujo
menu-next = Forma conectada
menu-change = Cambiar forma
menu-groups = Grupos
menu-connection = Conexión
menu-theme = Tema
menu-language = Idioma
menu-order = Orden
menu-align = Alinear
menu-direction = Girar y voltear
menu-table = Tabla
menu-more = Más
recent-file = { $name } – { $folder }

## Components

component-shapes = Formas
component-format = Formato
component-layers = Capas
component-outline = Esquema
component-navigator = Navegador
component-console = Consola
component-toolbox = Herramientas
component-spacer = Espacio
component-pages = Páginas
component-selection = Selección
component-jobs = Progreso
component-problems = Problemas
component-zoom-level = Zoom
component-fill-color = Color de relleno
component-line-color = Color de línea

## Actions

action-new-from-template = Nuevo desde plantilla…
action-template-welcome = Diagrama de bienvenida
action-clear-recent = Vaciar lista
action-export = Exportar…
action-copy-image = Copiar como imagen
action-print = Imprimir…
action-page-setup = Configurar página…
action-open-library = Abrir biblioteca…
action-new-library = Nueva biblioteca…
action-add-to-library = Añadir a la biblioteca…
action-more-shapes = Más formas…
action-search-shapes = Buscar formas
action-next-document = Documento siguiente
action-previous-document = Documento anterior
action-find = Buscar y reemplazar…
action-find-next = Buscar siguiente
action-find-previous = Buscar anterior
action-edit-data = Editar datos…
action-command-palette = Buscar comandos…
action-shortcuts = Atajos de teclado
action-about = Acerca de Edgewise
action-menu-bar = Ir a la barra de menús
action-next-region = Ir a la zona siguiente de la ventana
action-previous-region = Ir a la zona anterior de la ventana
action-panel-shapes = Formas
action-panel-format = Formato
action-panel-layers = Capas
action-panel-outline = Esquema
action-panel-navigator = Navegador
action-panel-console = Consola
action-reset-panels = Restablecer paneles
action-clear-console = Vaciar consola
action-rulers = Reglas
action-theme-system = Igual que el sistema
action-theme-light = Tema claro
action-theme-dark = Tema oscuro
action-light-paper = Colores reales en el tema oscuro
action-language-system = Idioma del sistema
action-touch-mode = Controles táctiles
action-single-document = Un documento a la vez
action-add-layer = Añadir capa
action-duplicate-layer = Duplicar capa
action-rename-layer = Renombrar capa…
action-delete-layer = Eliminar capa
action-raise-layer = Subir capa
action-lower-layer = Bajar capa
action-show-layer = Mostrar u ocultar capa
action-lock-layer = Bloquear o desbloquear capa
action-move-to-layer = Mover la selección a esta capa
action-import = Importar en esta página…
action-insert-image = Insertar imagen…
action-replace-image = Reemplazar imagen…
action-edit-diagram = Editar página como XML…
action-name-page = Renombrar página…
action-edit-style = Editar estilo…
action-edit-link = Editar enlace…
action-link-to-page = Enlazar a una página…
action-edit-tooltip = Editar texto emergente…
action-other-font = Otra fuente…
action-zoom-50 = Mitad de tamaño
action-zoom-200 = Doble de tamaño
action-back-to-content = Volver al contenido

## Status bar and panels

status-shape = { $width } × { $height } en { $x }, { $y }
status-selected =
    { $count ->
        [one] { $count } seleccionado
       *[other] { $count } seleccionados
    }
console-cell-gone = Ese elemento no está en este documento.
layer-background = Fondo
layer-numbered = Capa { $number }
layer-copy = Copia de { $name }
layer-rename-title = Renombrar capa
outline-shape = Forma
outline-image = Imagen
outline-group = Grupo
outline-edge = Línea
outline-connection = { $source } → { $target }
find-place = { $place } de { $count }
find-count =
    { $count ->
        [0] Sin coincidencias
        [one] { $count } coincidencia
       *[other] { $count } coincidencias
    }
find-replaced =
    { $count ->
        [one] Se cambió { $count } etiqueta
       *[other] Se cambiaron { $count } etiquetas
    }
palette-results = Resultados
palette-choose-title = Formas de la paleta
library-field = Biblioteca
library-add-title = Añadir a una biblioteca
library-open-title = Abrir bibliotecas de formas
library-new-title = Nueva biblioteca de formas
library-none = Primero abre o crea una biblioteca de formas.
library-remove-title = ¿Quitar «{ $name }» de la biblioteca?
library-remove-text = Esto modifica el archivo de la biblioteca y no se puede deshacer.
library-is-diagram = «{ $name }» es un diagrama y no una biblioteca de formas, así que no se ha modificado.
library-unreadable = { $file } no es una biblioteca de formas: { $cause }

## Dialogs

about-version = Versión { $version }
about-text = Un editor de diagramas sin conexión para portátiles y tabletas, con licencia Apache License 2.0.
about-credits = Galerías de símbolos e imágenes de JGraph (CC BY 4.0). Iconos de Lucide (ISC). Inter, Arimo, Tinos y Cousine son fuentes libres.
edit-style-title = Editar estilo
edit-link-title = Editar enlace
edit-tooltip-title = Editar texto emergente
edit-diagram-title = Editar página como XML
edit-diagram-refused = No se puede leer por completo: { $cause }
edit-diagram-too-large = Una página con más de { $limit } elementos es demasiado grande para editarla como XML.
import-title = Importar un diagrama
import-files = Diagramas
import-first-page = Solo se importó la primera de { $count } páginas. Abre el archivo para ver las demás.
insert-image-title = Insertar una imagen
insert-image-files = Imágenes
replace-image-title = Reemplazar la imagen
name-page-title = Renombrar página
other-font-text = Se puede indicar cualquier fuente instalada en este dispositivo.
templates-title = Plantillas
templates-create = Crear
properties-title = Datos
properties-label = Etiqueta
properties-bad-name = «{ $name }» no puede ser el nombre de una propiedad. Empieza por una letra y no uses espacios.
properties-bad-value = El valor de «{ $name }» falta o no está permitido.
page-setup-title = Configurar página
page-paper = Papel
page-orientation = Orientación
page-portrait = Vertical
page-landscape = Horizontal
paper-a5 = A5 (148 × 210 mm)
paper-a4 = A4 (210 × 297 mm)
paper-a3 = A3 (297 × 420 mm)
paper-a2 = A2 (420 × 594 mm)
paper-letter = Carta (8,5 × 11 pulg.)
paper-legal = Legal (8,5 × 14 pulg.)
paper-tabloid = Tabloide (11 × 17 pulg.)
paper-slide = Diapositiva (16:9)
paper-custom = Personalizado
export-title = Exportar
export-accept = Exportar…
export-format = Formato
export-format-png = Imagen PNG
export-format-svg = Imagen SVG
export-format-pdf = Documento PDF
export-format-jpg = Imagen JPEG
export-format-html = Página web con enlaces
export-scope = Contenido
export-scope-page = Esta página
export-scope-selection = La selección
export-scope-all = Todas las páginas
export-zoom = Zoom (%)
export-border = Margen
export-transparent = Fondo transparente
export-editable = Incluir el diagrama para editarlo
export-running = Exportando { $name }
export-done =
    { $count ->
        [one] Se exportó { $name }
       *[other] Se exportaron { $count } archivos
    }
export-replace-title =
    { $count ->
        [one] ¿Reemplazar un archivo que se llama como la imagen de una página?
       *[other] ¿Reemplazar { $count } archivos que se llaman como las imágenes de las páginas?
    }
export-placeholders = Formas o imágenes no disponibles que se exportaron como marcadores: { $count }.
export-too-large = La imagen mediría { $width } × { $height } píxeles, y es demasiado. Usa un zoom menor, o SVG o PDF.
export-empty = No hay nada que dibujar.
copy-image-done = La imagen está en el portapapeles.
export-failed = La exportación falló: { $cause }
print-title = Imprimir
print-accept = Imprimir…
print-scaling = Tamaño
print-fit = Ajustar cada página a una hoja
print-actual = Tamaño real, en varias hojas
print-running = Preparando la impresión
print-too-many = Harían falta más de { $limit } hojas. Ajusta cada página a una hoja o exporta un PDF.

## Faults in configuration files

config-unreadable = No se puede leer { $file }: { $cause }
config-unwritable = No se puede escribir { $file }: { $cause }
config-too-large = { $file } ocupa más de { $limit } MB y se omitió.
config-bad-setting = El ajuste «{ $name }» tiene un valor no permitido y se omitió.
config-bad-language = { $file } no está en una carpeta con el nombre de un idioma y se omitió.
config-bad-bundle = { $file }, línea { $line }: este mensaje no es Fluent válido y se omitió.
config-bad-xml = { $file }, línea { $line }: el XML no está bien formado. Se omitió el archivo.
config-too-deep = { $file }, línea { $line }: hay más de { $limit } niveles de elementos anidados. Se omitió el archivo.
config-not-a-description = { $file } no es una descripción de interfaz que esta versión pueda leer y se omitió.
