### Spanish, model-translated from locales/en/editor.ftl.

## Editing

action-undo = Deshacer
action-redo = Rehacer
action-cut = Cortar
action-copy = Copiar
action-paste = Pegar
action-paste-here = Pegar aquí
action-duplicate = Duplicar
action-delete = Eliminar
action-delete-with-edges = Eliminar con conexiones
action-cancel-job = Cancelar la tarea en curso

## Selecting

action-select-all = Seleccionar todo
action-select-none = Anular selección
action-select-vertices = Seleccionar formas
action-select-edges = Seleccionar conexiones
action-context-menu = Mostrar menú contextual
action-select-next = Seleccionar siguiente
action-select-previous = Seleccionar anterior
action-select-parent = Seleccionar elemento superior
action-select-child = Seleccionar primer subelemento
action-follow-forward = Seguir conexión hacia delante
action-follow-back = Seguir conexión hacia atrás
action-follow-branch = Seleccionar rama siguiente
action-walk-left = Ir a la forma de la izquierda
action-walk-up = Ir a la forma de arriba
action-walk-right = Ir a la forma de la derecha
action-walk-down = Ir a la forma de abajo
action-extend-left = Seleccionar también la de la izquierda
action-extend-up = Seleccionar también la de arriba
action-extend-right = Seleccionar también la de la derecha
action-extend-down = Seleccionar también la de abajo

## Adding and connecting

action-insert-rectangle = Insertar rectángulo
action-insert-ellipse = Insertar elipse
action-insert-rhombus = Insertar rombo
action-insert-note = Insertar nota
action-insert-text = Insertar texto
action-insert-table = Insertar tabla
action-change-shape-rectangle = Cambiar a rectángulo
action-change-shape-ellipse = Cambiar a elipse
action-change-shape-rhombus = Cambiar a rombo
ui-shape-picker = Elige una forma
action-pick-shape-rectangle = Elegir rectángulo
action-pick-shape-rounded = Elegir rectángulo redondeado
action-pick-shape-ellipse = Elegir elipse
action-pick-shape-rhombus = Elegir rombo
action-pick-shape-parallelogram = Elegir paralelogramo
action-pick-shape-hexagon = Elegir hexágono
action-pick-shape-cylinder = Elegir cilindro
action-pick-shape-note = Elegir nota
action-add-next-left = Añadir forma conectada a la izquierda
action-add-next-up = Añadir forma conectada arriba
action-add-next-right = Añadir forma conectada a la derecha
action-add-next-down = Añadir forma conectada abajo
action-add-port = Añadir puerto
action-connect = Conectar
action-reverse = Invertir dirección
action-split = Dividir conexión
action-add-edge-label = Añadir etiqueta
action-clear-waypoints = Borrar puntos de paso

## Arranging

action-to-front = Traer al frente
action-to-back = Enviar al fondo
action-bring-forward = Traer adelante
action-send-backward = Enviar atrás
action-align-left = Alinear a la izquierda
action-align-center = Centrar horizontalmente
action-align-right = Alinear a la derecha
action-align-top = Alinear arriba
action-align-middle = Centrar verticalmente
action-align-bottom = Alinear abajo
action-distribute-horizontal = Distribuir horizontalmente
action-distribute-vertical = Distribuir verticalmente
action-match-size-horizontal = Igualar ancho
action-match-size-vertical = Igualar alto
action-autosize = Ajustar al contenido
action-turn = Girar 90°
action-flip-horizontal = Voltear horizontalmente
action-flip-vertical = Voltear verticalmente
action-lock = Bloquear
action-group = Agrupar
action-ungroup = Desagrupar
action-remove-from-group = Quitar del grupo
action-enter-group = Entrar en el grupo
action-exit-group = Salir del grupo
action-collapse = Contraer
action-expand = Expandir
action-table-insert-row-above = Insertar fila encima
action-table-insert-row-below = Insertar fila debajo
action-table-insert-column-before = Insertar columna antes
action-table-insert-column-after = Insertar columna después
action-table-delete-row = Eliminar fila
action-table-delete-column = Eliminar columna
action-table-merge = Combinar o dividir celdas

## Labels and styles

action-edit-label = Editar etiqueta
action-clear-label = Borrar etiqueta
action-open-link = Abrir enlace
action-bold = Negrita
action-italic = Cursiva
action-underline = Subrayado
action-strikethrough = Tachado
action-bullet-list = Lista con viñetas
action-numbered-list = Lista numerada
action-clear-format = Borrar formato
action-font-larger = Aumentar texto
action-font-smaller = Reducir texto
action-copy-style = Copiar estilo
action-paste-style = Pegar estilo
action-set-default-style = Usar como estilo predeterminado
action-clear-default-style = Borrar estilo predeterminado

## View

action-zoom-in = Acercar
action-zoom-out = Alejar
action-zoom-100 = Tamaño real
action-fit-diagram = Ajustar al diagrama
action-fit-selection = Ajustar a la selección
action-fit-page = Ajustar a la página
action-grid = Cuadrícula
action-guides = Guías
action-page-view = Vista de página
action-tooltips = Textos emergentes
action-connection-arrows = Flechas de conexión
action-connection-points = Puntos de conexión
action-folding-buttons = Botones de plegado

## Pages

action-add-page = Añadir página
action-duplicate-page = Duplicar página
action-delete-page = Eliminar página
action-move-page-left = Mover página antes
action-move-page-right = Mover página después
action-next-page = Página siguiente
action-previous-page = Página anterior

## Tools

tool-select = Seleccionar
tool-pan = Desplazar
tool-lasso = Lazo
tool-connect = Conector
tool-rectangle = Rectángulo
tool-ellipse = Elipse
tool-rhombus = Rombo
tool-note = Nota
tool-text = Texto
tool-freehand = Mano alzada
tool-sketch = Esbozar formas
tool-eraser = Borrador

## Text that goes into documents

new-page-name = Página-{ $number }
copied-page-name = Copia de { $name }
new-edge-label = Etiqueta

## For screen readers

spoken-selection =
    { $count ->
        [0] Nada seleccionado
        [one] { $count } elemento seleccionado
       *[other] { $count } elementos seleccionados
    }
spoken-vertex = { $name }, forma. Conexiones: { $incoming } de entrada, { $outgoing } de salida.
spoken-group = { $name }, grupo de { $children }. Conexiones: { $incoming } de entrada, { $outgoing } de salida.
spoken-edge = { $name }, conexión de { $source } a { $target }.
spoken-unnamed = Sin etiqueta
spoken-nothing = nada
spoken-connecting = Conectando desde { $name }. Selecciona otra forma y vuelve a conectar, o pulsa Escape.

## Errors

error-unknown-action = No existe la acción «{ $key }».
error-bad-argument = La acción no puede usar «{ $argument }».
error-job-failed = Se detuvo inesperadamente: { $job }
error-connection-refused = Estas formas no se pueden conectar así.
error-children-refused = Ahí no se puede añadir nada. Puede que la capa o el contenedor estén bloqueados u ocultos.
error-edit-refused = Se rechazó el cambio: { $reason }
error-link-refused = Solo se abren enlaces a páginas web, direcciones de correo y páginas de este diagrama, no «{ $link }».
error-not-a-picture = No es una imagen en un formato que se pueda mostrar.

## Help

action-gestures = Gestos táctiles y de lápiz
gestures-title = Gestos táctiles y de lápiz
gestures-basics = Arrastre para desplazar y pellizque para ampliar. Toque para seleccionar y luego arrastre para mover. Toque dos veces para editar una etiqueta.
gestures-hold = Mantenga pulsado hasta que aparezca un anillo. Luego suelte para abrir el menú, o rodee formas para seleccionarlas.
gestures-undo = Toque con dos dedos para deshacer y con tres para rehacer. Un segundo dedo cancela el arrastre.
gestures-pen = El lápiz dibuja y edita aunque apoye la mano en la pantalla. Su otro extremo borra. Con «Esbozar formas», un rectángulo, una elipse, un rombo o una línea trazados se convierten en formas reales.
