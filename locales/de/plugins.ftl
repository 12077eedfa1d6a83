### German, model-translated from locales/en/plugins.ftl.

## Plugins

action-plugins = Plugins…
plugins-title = Plugins
plugins-entry = { $name }, aus { $folder }
plugins-none = Es sind keine Plugins installiert.
plugins-hint = Legen Sie zum Installieren den Ordner des Plugins in { $folder } und starten Sie Edgewise neu.
plugin-skipped = Das Plugin { $name } wurde übersprungen. { $cause }
plugin-fault = { $file }: { $cause }
plugin-too-new = Es benötigt ein neueres Edgewise.
plugin-key-taken = Der Schlüssel „{ $key }“ wird bereits verwendet.
plugin-script-outside = Ein Skript muss im Ordner des Plugins liegen.

## Scripts

component-shell = Shell
action-panel-shell = Skript-Shell
action-run-script = Skript ausführen…
ui-shell-input = Skript
ui-shell-run = Ausführen
ui-shell-hint = Geben Sie ein Rhai-Skript ein und drücken Sie Eingabe. Umschalt+Eingabe fügt eine Zeile hinzu, „Rückgängig“ nimmt ein Skript zurück.
script-dialog-title = Skript ausführen
filter-scripts = Rhai-Skripte
job-script = Skript läuft
script-failed = Das Skript von „{ $key }“ wurde beendet und hat nichts geändert. { $cause }
script-at-line = Zeile { $line }: { $cause }
script-too-slow = Das Skript lief länger als { $seconds } Sekunden.
script-too-much-memory = Das Skript braucht mehr Speicher als erlaubt (insgesamt { $megabytes } MB).
script-too-many-cells = Ein Skript darf höchstens { $count } Elemente hinzufügen.
script-no-sleep = Ein Skript darf nicht pausieren.
script-not-a-cell = Hier wird ein Element oder ein Array von Elementen benötigt.
script-not-a-coordinate = „{ $value }“ kann keine Koordinate sein.
script-page-changed = Die Seite hat sich geändert, während das Skript lief; seine Änderungen wurden verworfen.
script-crashed = Das Skript wurde unerwartet beendet.
