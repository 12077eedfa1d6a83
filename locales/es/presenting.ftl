### Spanish, model-translated from locales/en/presenting.ftl.

## Steps

component-steps = Pasos
action-panel-steps = Pasos de la presentación
action-add-step = Añadir esta vista como paso
action-update-step = Actualizar el paso con esta vista
action-rename-step = Renombrar paso…
action-raise-step = Subir paso
action-lower-step = Bajar paso
action-delete-step = Eliminar paso
action-export-steps = Exportar presentación como PDF…
step-numbered = Paso { $number }
step-rename-title = Renombrar paso
steps-unreadable = Los pasos de una página están dañados o son de un Edgewise más reciente. Se conservan, pero no se pueden mostrar ni cambiar.
ui-steps-empty = Encuadra lo que quieras mostrar, elige sus capas y añade un paso. Si no hay pasos, cada página es uno.

## Presenting

menu-present = Presentación
action-present = Presentar
action-present-here = Presentar desde aquí
action-stop-presenting = Finalizar presentación
action-go-to-step-next = Paso siguiente
action-go-to-step-previous = Paso anterior
action-go-to-step-current = Volver al paso
action-presenter-laser = Puntero láser
action-presenter-ink = Lápiz del presentador
action-presenter-spotlight = Foco
action-clear-ink = Borrar todos los trazos
action-blank-screen = Pantalla en negro
ui-presenter = Controles del presentador
ui-go-to-step = Ir a un paso
