### Spanish, model-translated from locales/en/frontend.ftl.

## Words that many parts use

ui-add = Añadir
ui-apply = Aplicar
ui-cancel = Cancelar
ui-clear = Borrar
ui-close = Cerrar
ui-done = Listo
ui-hide = Ocultar
ui-lock = Bloquear
ui-mixed = Mixto
ui-more = Más
ui-name = Nombre
ui-no-results = Sin resultados
ui-none = Ninguno
ui-other = Otro
ui-remove = Quitar
ui-replace = Reemplazar
ui-show = Mostrar
ui-unlock = Desbloquear

## Parts of the window

ui-canvas = Diagrama
ui-documents = Documentos
ui-label = Etiqueta
ui-menu = Menú
ui-search-commands = Buscar comandos
ui-selection = Selección
ui-shortcuts = Atajos de teclado
ui-toolbar = Barra de herramientas
ui-tools = Herramientas
ui-unsaved = Sin guardar
ui-new-property = Nombre de la nueva propiedad

## Legends of keys

ui-key-ctrl = Ctrl
ui-key-alt = Alt
ui-key-shift = Mayús
ui-key-delete = Supr
ui-key-escape = Esc
ui-key-enter = Intro
ui-key-space = Espacio
ui-key-pageup = RePág
ui-key-pagedown = AvPág

## Shape palette

ui-libraries = Bibliotecas de formas
ui-library-empty = Selecciona formas y elige «Añadir a la biblioteca».
ui-search-shapes = Buscar formas
ui-loading = Cargando…

## Console

ui-console-empty = No hay errores ni advertencias.
ui-error = Error
ui-warning = Advertencia
ui-info = Nota
ui-show-cell = Mostrar en el diagrama

## Find and replace

ui-find = Buscar
ui-replace-with = Reemplazar por
ui-replace-all = Reemplazar todo
ui-match-case = Distinguir mayúsculas
ui-whole-words = Palabras completas
ui-all-pages = Todas las páginas

## Format panel

ui-view = Vista
ui-page = Página
ui-grid-size = Cuadrícula
ui-background = Fondo
ui-format-hint = Selecciona una forma o una línea para cambiar su aspecto.
ui-style = Estilo
ui-fill = Relleno
ui-gradient = Degradado
ui-lane-fill = Carril
ui-direction = Dirección
ui-toward-south = Hacia abajo
ui-toward-north = Hacia arriba
ui-toward-east = A la derecha
ui-toward-west = A la izquierda
ui-line = Línea
ui-line-pattern = Tipo de trazo
ui-line-solid = Continua
ui-line-dashed = Discontinua
ui-line-dotted = Punteada
ui-line-width = Grosor de línea
ui-opacity = Opacidad
ui-rounded = Redondeado
ui-shadow = Sombra
ui-sketch = Boceto
ui-glass = Cristal
ui-color-code = Código de color
ui-color-custom = Otro color
ui-scheme-white = Blanco
ui-scheme-grey = Gris
ui-scheme-blue = Azul
ui-scheme-green = Verde
ui-scheme-yellow = Amarillo
ui-scheme-orange = Naranja
ui-scheme-red = Rojo
ui-scheme-purple = Morado
ui-connector = Conector
ui-route = Trazado
ui-route-straight = Recto
ui-route-orthogonal = Ortogonal
ui-route-elbow = En codo
ui-route-entity = Entidad-relación
ui-route-isometric = Isométrico
ui-bends = Esquinas
ui-bend-sharp = En ángulo
ui-bend-rounded = Redondeadas
ui-bend-curved = Curvas
ui-jumps = Cruces
ui-jump-none = Simple
ui-jump-arc = Arco
ui-jump-gap = Hueco
ui-line-kind = Tipo de línea
ui-kind-line = Línea
ui-kind-link = Línea doble
ui-kind-arrow = Flecha de bloque
ui-start-size = Tamaño del inicio
ui-end-size = Tamaño del final
ui-line-start = Inicio de la línea
ui-line-end = Final de la línea
ui-marker-none = Ninguno
ui-marker-classic = Flecha
ui-marker-open = Flecha abierta
ui-marker-block = Triángulo
ui-marker-hollow = Triángulo hueco
ui-marker-dot = Punto
ui-marker-circle = Círculo
ui-marker-diamond = Rombo
ui-marker-hollow-diamond = Rombo hueco
ui-marker-cross = Cruz
ui-marker-one = Uno
ui-marker-exactly-one = Exactamente uno
ui-marker-many = Muchos
ui-marker-one-or-many = Uno o muchos
ui-marker-zero-or-one = Cero o uno
ui-marker-zero-or-many = Cero o muchos
ui-arrange = Organizar
ui-x = Izquierda
ui-y = Arriba
ui-width = Ancho
ui-height = Alto
ui-x-short = X
ui-y-short = Y
ui-width-short = An
ui-height-short = Al
ui-angle = Ángulo
ui-keep-ratio = Proporcional

## Text, in the format panel and over a label

ui-text = Texto
ui-font = Fuente
ui-font-size = Tamaño de fuente
ui-bold = Negrita
ui-italic = Cursiva
ui-underline = Subrayado
ui-strikethrough = Tachado
ui-text-color = Color del texto
ui-text-background = Fondo del texto
ui-align-left = Alinear texto a la izquierda
ui-align-center = Centrar texto
ui-align-right = Alinear texto a la derecha
ui-align-top = Texto arriba
ui-align-middle = Texto en el medio
ui-align-bottom = Texto abajo
ui-wrap = Ajustar texto
ui-vertical = Vertical
ui-padding = Margen
ui-label-position = Posición
ui-position-inside = Dentro
ui-position-above = Encima
ui-position-below = Debajo
ui-position-left = Izquierda
ui-position-right = Derecha
ui-bulleted-list = Lista con viñetas
ui-numbered-list = Lista numerada
ui-link = Enlace
ui-clear-formatting = Borrar formato
