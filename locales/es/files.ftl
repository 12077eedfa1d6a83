### Spanish, model-translated from locales/en/files.ftl.

## The window

window-title = { $name } – Edgewise
window-title-unsaved = • { $name } – Edgewise
untitled-document = Sin título
untitled-numbered = Sin título { $number }
first-page-name = Página-1
shell-failure = Algo salió mal: { $reason }
drawing-failure = No se puede dibujar el diagrama. Comprueba que haya un controlador gráfico instalado ({ $reason }).
unavailable-clipboard = No se puede usar el portapapeles.
unavailable-link = Ninguna aplicación puede abrir este enlace.
unavailable-document = El sistema no dio acceso al documento.
unavailable-printing = No se puede mostrar el diálogo de impresión.

## Opening, saving and closing

action-new = Nuevo
action-open = Abrir…
action-open-recent = Abrir reciente
action-save = Guardar
action-save-as = Guardar como…
action-close = Cerrar
action-quit = Salir
open-dialog-title = Abrir diagrama
save-dialog-title = Guardar diagrama
filter-diagrams = Diagramas
filter-all = Todos los archivos
job-opening = Abriendo { $name }
job-saving = Guardando { $name }
open-failed = No se puede abrir { $name }: { $reason }.
save-failed-title = El diagrama no se guardó
save-failed = No se puede guardar { $name }: { $reason }. El archivo sigue como estaba y tu trabajo continúa abierto.
save-failed-document = No se puede guardar { $name }: { $reason }. Tu trabajo continúa abierto.
save-elsewhere = Guardar como…
save-target-open = { $name } está abierto en una pestaña. Ciérrala o elige otro nombre.
replace-file-title = ¿Reemplazar «{ $name }»?
backup-kept = El original necesitaba reparación, así que se conserva una copia como { $name }.
unsaved-title = ¿Guardar los cambios en { $name }?
unsaved-text = Los cambios se perderán si no los guardas.
unsaved-save = Guardar
unsaved-discard = No guardar
file-empty = { $name } está vacío.
file-repaired = Hubo que reparar { $name }.
file-partly-lost = { $name } está dañado y una parte no se pudo leer.
file-repaired-detail = El archivo no cambia hasta que guardes, y entonces se conserva una copia.
show-repairs = Mostrar detalles

## Recovery

action-recover = Recuperar trabajo sin guardar
job-recovering = Buscando trabajo sin guardar
nothing-to-recover = No hay trabajo sin guardar que recuperar.
recovery-title = ¿Recuperar el trabajo sin guardar?
recovery-text =
    { $count ->
        [one] Edgewise no se cerró con normalidad y conservó tus cambios en { $names }.
       *[other] Edgewise no se cerró con normalidad y conservó tus cambios en { $count } diagramas: { $names }.
    }
recovery-accept = Recuperar
recovery-later = Más tarde
recovery-discard = Descartar
recovery-incomplete = Los datos de recuperación están dañados; pueden faltar los últimos cambios.
journal-failed = No se pueden escribir los datos de recuperación; guarda pronto tu trabajo ({ $reason }).
journal-unreadable = Los datos de recuperación de { $path } no se pueden leer y se dejaron intactos ({ $reason }).

## Earlier versions

action-version-history = Historial de versiones…
action-revert = Volver a lo guardado
versions-title = Historial de versiones
versions-list = Versiones anteriores de este archivo
versions-none = Este archivo aún no tiene versiones anteriores.
versions-restore = Restaurar
versions-compare = Comparar
versions-open-copy = Abrir una copia
versions-open-latest = Abrir la última versión guardada
versions-available = Hay una versión guardada anteriormente.
version-restored = Se restauró la versión anterior. Puedes deshacerlo.
version-copy-name = { $name } (versión anterior)
version-detail = N.º { $number }, { $kilobytes } kB
age-now = Ahora mismo
age-seconds =
    { $count ->
        [one] Hace un segundo
       *[other] Hace { $count } segundos
    }
age-minutes =
    { $count ->
        [one] Hace un minuto
       *[other] Hace { $count } minutos
    }
age-hours =
    { $count ->
        [one] Hace una hora
       *[other] Hace { $count } horas
    }
age-days =
    { $count ->
        [one] Hace un día
       *[other] Hace { $count } días
    }

## Outside changes and comparing

job-reading-changes = Leyendo los cambios de { $name }
outside-reloaded = { $name } cambió fuera de Edgewise y se volvió a cargar.
outside-merged = Los cambios externos de { $name } se combinaron con los tuyos. Puedes deshacerlo.
outside-missing = { $name } se movió o se eliminó.
outside-unreadable = { $name } se vació o se dañó fuera de Edgewise.
outside-kept = Tu copia sigue abierta. Guárdala para volver a escribir el archivo.
conflicts-banner =
    { $count ->
        [one] Un cambio externo de { $name } entra en conflicto con los tuyos.
       *[other] { $count } cambios externos de { $name } entran en conflicto con los tuyos.
    }
conflicts-detail = Por ahora se muestran los tuyos; los otros se conservan en el historial de versiones.
conflicts-choose = Elegir…
conflicts-keep-mine = Conservar los míos
conflicts-take-theirs = Usar los externos
conflicts-title = Elige una versión para cada conflicto
conflicts-apply = Aplicar
conflicts-more = Los demás conflictos ({ $count })
conflict-of-field = { $subject }: { $field }
conflict-mine = Mío: { $value }
conflict-theirs = Externo: { $value }
conflict-both = Conservar ambos
conflict-absent = sin definir
conflict-deleted = eliminado
conflict-kept = conservado
conflict-their-version = como en el archivo
conflict-my-version = como lo tengo yo
action-compare-saved = Comparar con lo guardado
action-compare-file = Comparar con un archivo…
compare-dialog-title = Comparar con
job-comparing = Comparando
compare-added = Añadido: { $cell }
compare-removed = Eliminado: { $cell }
compare-moved = Movido: { $cell }
compare-changed = Cambiado: { $cell } ({ $fields })
compare-close = Cerrar comparación
compare-same = No hay diferencias.
compare-name = Cambios en { $name }
compare-summary = Añadidos: { $added } (verde). Eliminados: { $removed } (rojo). Movidos: { $moved } (azul). Cambiados: { $changed } (ámbar).

## Why a file cannot be read or written

reason-not-found = no existe
reason-not-readable = no tienes permiso para leerlo
reason-all-zero = solo contiene bytes nulos, como ocurre tras un fallo o una sincronización fallida
reason-web-page = es una página web sin diagrama, quizá una página de inicio de sesión guardada por error
reason-plain-picture = esta imagen { $format } no contiene ningún diagrama
reason-other-format = es un archivo { $format }, no un diagrama
reason-not-a-diagram = no contiene ningún diagrama
reason-damaged = está demasiado dañado para leerlo
reason-past-limit = supera el límite de { $limit } ({ $maximum })
reason-disk-full = el disco está lleno
reason-read-only = el archivo o su carpeta son de solo lectura
reason-no-folder = su carpeta no existe
reason-is-a-folder = es una carpeta
reason-bad-name = su nombre es demasiado largo o no se admite allí
reason-too-large = es demasiado grande para este dispositivo
reason-in-use = otro programa lo está usando
reason-out-of-reach = no se puede acceder a la unidad o al servicio que lo contiene
reason-system = el sistema indicó «{ $detail }»
reason-fault = Edgewise sufrió un fallo interno
reason-no-picture = no se puede dibujar su imagen
reason-newer = los escribió una versión más reciente de Edgewise
reason-would-overwrite-picture = es una imagen sin diagrama y guardar la destruiría
reason-one-page-only = un archivo maxGraph solo admite una página
limit-file-size = tamaño de archivo en bytes
limit-inflated-size = tamaño descomprimido en bytes
limit-pages = número de páginas
limit-cells = número de elementos
limit-markup = cantidad de marcado adicional
limit-xml-nesting = profundidad de anidación XML
limit-group-nesting = profundidad de anidación de grupos
limit-wrapping = número de codificaciones anidadas
limit-coordinate = magnitud de una coordenada

## Repairs

repair-at = { $place }: { $repair }
place-within = { $outer }, { $inner }
place-page = página { $page }
place-line = línea { $line }
place-cell = elemento «{ $id }»
repair-empty-file = el archivo está vacío, así que se abre como un diagrama nuevo
repair-missing-terminal = la conexión termina en «{ $id }», que no existe, así que ese extremo queda suelto
repair-other-diagrams = la página web contiene más diagramas ({ $count }); solo se abre el primero
repair-guessed-encoding = el texto no es UTF-8 y se leyó como Windows-1252; comprueba las letras acentuadas
repair-bad-characters = se reemplazaron o descartaron caracteres no válidos
repair-cut-off = el archivo se corta aquí; se conservan los elementos completos anteriores y lo que seguía se ha perdido
repair-incomplete-cell = el elemento está incompleto y se omitió
repair-damaged-data = los datos comprimidos están dañados; se conserva lo que se pudo leer y el resto se ha perdido
repair-stray-text = se ignoró el texto suelto «{ $text }»
repair-stray-tag = se ignoró una etiqueta <{ $name }> mal colocada
repair-unclosed = <{ $name }> no estaba cerrado
repair-bad-attributes = se corrigieron los atributos de <{ $name }>
repair-repeated-attribute = el atributo { $name } está repetido; vale el primero
repair-bare-ampersand = un & suelto se leyó como texto
repair-html-entity = la entidad HTML &{ $name }; se leyó como su carácter
repair-unknown-entity = la entidad &{ $name }; queda como texto
repair-raw-markup = un < sin escapar en un valor se leyó como texto
repair-missing-element = se añadió un elemento <{ $name }> que faltaba
repair-missing-role = se añadió el as="{ $name }" que faltaba
repair-loose-waypoint = un punto fuera de <Array> se leyó como punto de paso
repair-nested-cell = el elemento estaba escrito dentro de otro y se extrajo
repair-bad-number = { $name }="{ $text }" no es un número y se leyó como 0
repair-mended-number = { $name }="{ $text }" se leyó como { $number }
repair-duplicate-id = un elemento anterior tiene este id, así que este pasa a ser «{ $id }»
repair-duplicate-page-id = una página anterior tiene el mismo id, así que esta pasa a ser «{ $id }»
repair-missing-root = se añadió el elemento raíz que faltaba
repair-root-with-parent = la raíz no puede tener un elemento superior, así que se quitó
repair-missing-layer = se añadió la capa que faltaba
repair-no-parent = no tiene elemento superior y se colocó en «{ $id }»
repair-unknown-parent = su elemento superior «{ $missing }» no existe, así que se colocó en «{ $id }»
repair-parent-cycle = era su propio antecesor y se colocó en «{ $id }»
repair-more-repairs = hay más reparaciones que no se muestran ({ $count })

absent-shape = La forma «{ $name }» falta o está dañada y se muestra como marcador. Se guarda sin cambios.
absent-picture = La imagen «{ $name }» falta o está dañada y se muestra como marcador. Se guarda sin cambios.
remote-picture = La imagen «{ $name }» está en la red, que Edgewise nunca usa. Se guarda sin cambios.
