### German, model-translated from locales/en/presenting.ftl.

## Steps

component-steps = Schritte
action-panel-steps = Präsentationsschritte
action-add-step = Ansicht als Schritt hinzufügen
action-update-step = Schritt auf diese Ansicht setzen
action-rename-step = Schritt umbenennen…
action-raise-step = Schritt nach oben
action-lower-step = Schritt nach unten
action-delete-step = Schritt löschen
action-export-steps = Präsentation als PDF exportieren…
step-numbered = Schritt { $number }
step-rename-title = Schritt umbenennen
steps-unreadable = Die Schritte einer Seite sind beschädigt oder stammen aus einem neueren Edgewise. Sie bleiben erhalten, lassen sich aber weder zeigen noch ändern.
ui-steps-empty = Zoomen Sie auf das, was Sie zeigen möchten, wählen Sie die Ebenen und fügen Sie einen Schritt hinzu. Ohne Schritte ist jede Seite einer.

## Presenting

menu-present = Präsentation
action-present = Präsentieren
action-present-here = Ab hier präsentieren
action-stop-presenting = Präsentation beenden
action-go-to-step-next = Nächster Schritt
action-go-to-step-previous = Vorheriger Schritt
action-go-to-step-current = Zurück zum Schritt
action-presenter-laser = Laserpointer
action-presenter-ink = Präsentationsstift
action-presenter-spotlight = Spotlight
action-clear-ink = Alle Freihandlinien löschen
action-blank-screen = Schwarzer Bildschirm
ui-presenter = Präsentationssteuerung
ui-go-to-step = Zu einem Schritt gehen
