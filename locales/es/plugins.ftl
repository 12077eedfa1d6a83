### Spanish, model-translated from locales/en/plugins.ftl.

## Plugins

action-plugins = Complementos…
plugins-title = Complementos
plugins-entry = { $name }, de { $folder }
plugins-none = No hay complementos instalados.
plugins-hint = Para instalar uno, pon su carpeta en { $folder } y reinicia Edgewise.
plugin-skipped = Se omitió el complemento { $name }. { $cause }
plugin-fault = { $file }: { $cause }
plugin-too-new = Necesita una versión más reciente de Edgewise.
plugin-key-taken = La clave «{ $key }» ya está en uso.
plugin-script-outside = Los scripts deben estar dentro de la carpeta del complemento.

## Scripts

component-shell = Intérprete
action-panel-shell = Intérprete de scripts
action-run-script = Ejecutar script…
ui-shell-input = Script
ui-shell-run = Ejecutar
ui-shell-hint = Escribe un script de Rhai y pulsa Intro. Mayús+Intro añade una línea y Deshacer revierte el script.
script-dialog-title = Ejecutar script
filter-scripts = Scripts de Rhai
job-script = Ejecutando un script
script-failed = El script de «{ $key }» se detuvo sin cambiar nada. { $cause }
script-at-line = Línea { $line }: { $cause }
script-too-slow = El script se ejecutó durante más de { $seconds } segundos.
script-too-much-memory = El script necesita más memoria de la permitida ({ $megabytes } MB en total).
script-too-many-cells = Un script puede añadir { $count } elementos como máximo.
script-no-sleep = Un script no puede quedarse en espera.
script-not-a-cell = Aquí hace falta un elemento o una lista de elementos.
script-not-a-coordinate = «{ $value }» no puede ser una coordenada.
script-page-changed = La página cambió mientras se ejecutaba el script, así que sus cambios se descartaron.
script-crashed = El script se detuvo inesperadamente.
