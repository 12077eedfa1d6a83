### German, model-translated from locales/en/files.ftl.

## The window

window-title = { $name } – Edgewise
window-title-unsaved = • { $name } – Edgewise
untitled-document = Unbenannt
untitled-numbered = Unbenannt { $number }
first-page-name = Seite-1
shell-failure = Etwas ist schiefgegangen: { $reason }
drawing-failure = Das Diagramm kann nicht gezeichnet werden. Prüfen Sie, ob ein Grafiktreiber installiert ist ({ $reason }).
unavailable-clipboard = Die Zwischenablage ist nicht verfügbar.
unavailable-link = Keine App kann diesen Link öffnen.
unavailable-document = Das System hat keinen Zugriff auf das Dokument gewährt.
unavailable-printing = Der Druckdialog kann nicht angezeigt werden.

## Opening, saving and closing

action-new = Neu
action-open = Öffnen…
action-open-recent = Zuletzt geöffnet
action-save = Speichern
action-save-as = Speichern unter…
action-close = Schließen
action-quit = Beenden
open-dialog-title = Diagramm öffnen
save-dialog-title = Diagramm speichern
filter-diagrams = Diagramme
filter-all = Alle Dateien
job-opening = { $name } wird geöffnet
job-saving = { $name } wird gespeichert
open-failed = { $name } kann nicht geöffnet werden: { $reason }.
save-failed-title = Das Diagramm wurde nicht gespeichert
save-failed = { $name } kann nicht gespeichert werden: { $reason }. Die Datei ist unverändert, und Ihre Arbeit ist noch geöffnet.
save-failed-document = { $name } kann nicht gespeichert werden: { $reason }. Ihre Arbeit ist noch geöffnet.
save-elsewhere = Speichern unter…
save-target-open = { $name } ist in einem Tab geöffnet. Schließen Sie ihn, oder wählen Sie einen anderen Namen.
replace-file-title = „{ $name }“ ersetzen?
backup-kept = Das Original musste repariert werden, daher bleibt eine Kopie als { $name } erhalten.
unsaved-title = Änderungen an { $name } speichern?
unsaved-text = Ihre Änderungen gehen verloren, wenn Sie sie nicht speichern.
unsaved-save = Speichern
unsaved-discard = Nicht speichern
file-empty = { $name } ist leer.
file-repaired = { $name } musste repariert werden.
file-partly-lost = { $name } ist beschädigt, und ein Teil war nicht lesbar.
file-repaired-detail = Die Datei bleibt bis zum Speichern unverändert; dann wird eine Kopie aufbewahrt.
show-repairs = Details anzeigen

## Recovery

action-recover = Ungespeichertes wiederherstellen
job-recovering = Ungespeicherte Arbeit wird gesucht
nothing-to-recover = Es gibt keine ungespeicherte Arbeit zum Wiederherstellen.
recovery-title = Ungespeicherte Arbeit wiederherstellen?
recovery-text =
    { $count ->
        [one] Edgewise wurde nicht normal beendet und hat Ihre Änderungen an { $names } aufbewahrt.
       *[other] Edgewise wurde nicht normal beendet und hat Ihre Änderungen an { $count } Diagrammen aufbewahrt: { $names }.
    }
recovery-accept = Wiederherstellen
recovery-later = Später
recovery-discard = Verwerfen
recovery-incomplete = Die Wiederherstellungsdaten sind beschädigt, daher fehlen vielleicht die letzten Änderungen.
journal-failed = Wiederherstellungsdaten können nicht geschrieben werden; speichern Sie bald ({ $reason }).
journal-unreadable = Die Wiederherstellungsdaten in { $path } sind nicht lesbar und bleiben unangetastet ({ $reason }).

## Earlier versions

action-version-history = Versionsverlauf…
action-revert = Auf Gespeichertes zurücksetzen
versions-title = Versionsverlauf
versions-list = Frühere Stände dieser Datei
versions-none = Von dieser Datei gibt es noch keine früheren Stände.
versions-restore = Wiederherstellen
versions-compare = Vergleichen
versions-open-copy = Kopie öffnen
versions-open-latest = Zuletzt gespeicherte Version öffnen
versions-available = Eine früher gespeicherte Version ist verfügbar.
version-restored = Die frühere Version ist wiederhergestellt. „Rückgängig“ nimmt das zurück.
version-copy-name = { $name } (frühere Version)
version-detail = Nr. { $number }, { $kilobytes } kB
age-now = Gerade eben
age-seconds =
    { $count ->
        [one] Vor einer Sekunde
       *[other] Vor { $count } Sekunden
    }
age-minutes =
    { $count ->
        [one] Vor einer Minute
       *[other] Vor { $count } Minuten
    }
age-hours =
    { $count ->
        [one] Vor einer Stunde
       *[other] Vor { $count } Stunden
    }
age-days =
    { $count ->
        [one] Vor einem Tag
       *[other] Vor { $count } Tagen
    }

## Outside changes and comparing

job-reading-changes = Änderungen an { $name } werden gelesen
outside-reloaded = { $name } wurde außerhalb von Edgewise geändert und neu geladen.
outside-merged = Externe Änderungen an { $name } wurden mit Ihren zusammengeführt. „Rückgängig“ nimmt sie zurück.
outside-missing = { $name } wurde verschoben oder gelöscht.
outside-unreadable = { $name } wurde außerhalb von Edgewise geleert oder beschädigt.
outside-kept = Ihre Fassung ist noch geöffnet. Speichern Sie, um die Datei neu zu schreiben.
conflicts-banner =
    { $count ->
        [one] Eine externe Änderung an { $name } steht im Konflikt mit Ihren.
       *[other] { $count } externe Änderungen an { $name } stehen im Konflikt mit Ihren.
    }
conflicts-detail = Vorerst werden Ihre angezeigt; die anderen bleiben im Versionsverlauf.
conflicts-choose = Auswählen…
conflicts-keep-mine = Meine behalten
conflicts-take-theirs = Externe übernehmen
conflicts-title = Für jeden Konflikt eine Fassung wählen
conflicts-apply = Übernehmen
conflicts-more = Die übrigen Konflikte ({ $count })
conflict-of-field = { $subject }: { $field }
conflict-mine = Meine: { $value }
conflict-theirs = Externe: { $value }
conflict-both = Beide behalten
conflict-absent = nicht gesetzt
conflict-deleted = gelöscht
conflict-kept = behalten
conflict-their-version = wie in der Datei
conflict-my-version = wie bei mir
action-compare-saved = Mit Gespeichertem vergleichen
action-compare-file = Mit Datei vergleichen…
compare-dialog-title = Vergleichen mit
job-comparing = Vergleich läuft
compare-added = Hinzugefügt: { $cell }
compare-removed = Entfernt: { $cell }
compare-moved = Verschoben: { $cell }
compare-changed = Geändert: { $cell } ({ $fields })
compare-close = Vergleich schließen
compare-same = Es gibt keine Unterschiede.
compare-name = Änderungen in { $name }
compare-summary = Hinzugefügt: { $added } (grün). Entfernt: { $removed } (rot). Verschoben: { $moved } (blau). Geändert: { $changed } (orange).

## Why a file cannot be read or written

reason-not-found = Die Datei existiert nicht
reason-not-readable = Sie haben keine Leseberechtigung
reason-all-zero = Die Datei enthält nur Nullbytes, wie nach einem Absturz oder einer gescheiterten Synchronisierung
reason-web-page = Es ist eine Webseite ohne Diagramm, vielleicht eine versehentlich gespeicherte Anmeldeseite
reason-plain-picture = Dieses { $format }-Bild enthält kein Diagramm
reason-other-format = Es ist eine { $format }-Datei, kein Diagramm
reason-not-a-diagram = Die Datei enthält kein Diagramm
reason-damaged = Die Datei ist zu stark beschädigt
reason-past-limit = Die Obergrenze für die { $limit } ist überschritten ({ $maximum })
reason-disk-full = Der Datenträger ist voll
reason-read-only = Die Datei oder ihr Ordner ist schreibgeschützt
reason-no-folder = Der Ordner existiert nicht
reason-is-a-folder = Es handelt sich um einen Ordner
reason-bad-name = Der Name ist zu lang oder dort nicht erlaubt
reason-too-large = Die Datei ist zu groß für dieses Gerät
reason-in-use = Ein anderes Programm verwendet die Datei
reason-out-of-reach = Das Laufwerk oder der Dienst ist nicht erreichbar
reason-system = Das System meldet „{ $detail }“
reason-fault = In Edgewise ist ein interner Fehler aufgetreten
reason-no-picture = Das Bild kann nicht gezeichnet werden
reason-newer = Sie stammen von einer neueren Version von Edgewise
reason-would-overwrite-picture = Es ist ein Bild ohne Diagramm, und das Speichern würde es zerstören
reason-one-page-only = Eine maxGraph-Datei fasst nur eine Seite
limit-file-size = Dateigröße in Bytes
limit-inflated-size = entpackte Größe in Bytes
limit-pages = Seitenzahl
limit-cells = Zahl der Elemente
limit-markup = Menge an zusätzlichem Markup
limit-xml-nesting = XML-Verschachtelungstiefe
limit-group-nesting = Verschachtelungstiefe von Gruppen
limit-wrapping = Zahl verschachtelter Kodierungen
limit-coordinate = Größe einer Koordinate

## Repairs

repair-at = { $place }: { $repair }
place-within = { $outer }, { $inner }
place-page = Seite { $page }
place-line = Zeile { $line }
place-cell = Element „{ $id }“
repair-empty-file = Die Datei ist leer und wird als neues Diagramm geöffnet
repair-missing-terminal = Die Verbindung endet am fehlenden „{ $id }“, daher ist dieses Ende lose
repair-other-diagrams = Die Webseite enthält weitere Diagramme ({ $count }); nur das erste wird geöffnet
repair-guessed-encoding = Der Text ist kein UTF-8 und wurde als Windows-1252 gelesen; prüfen Sie Umlaute und Akzente
repair-bad-characters = Ungültige Zeichen wurden ersetzt oder entfernt
repair-cut-off = Die Datei bricht hier ab; alle vollständigen Elemente davor bleiben erhalten, der Rest ist verloren
repair-incomplete-cell = Das Element ist unvollständig und wurde ausgelassen
repair-damaged-data = Komprimierte Daten sind beschädigt; das Lesbare bleibt erhalten, der Rest ist verloren
repair-stray-text = Der überzählige Text „{ $text }“ wurde ignoriert
repair-stray-tag = Ein falsch platziertes <{ $name }>-Tag wurde ignoriert
repair-unclosed = <{ $name }> wurde nicht geschlossen
repair-bad-attributes = Die Attribute von <{ $name }> wurden korrigiert
repair-repeated-attribute = Das Attribut { $name } kommt mehrfach vor; das erste gilt
repair-bare-ampersand = Ein einzelnes & wurde als Text gelesen
repair-html-entity = Die HTML-Entität &{ $name }; wurde als ihr Zeichen gelesen
repair-unknown-entity = Die Entität &{ $name }; bleibt als Text stehen
repair-raw-markup = Ein unmaskiertes < in einem Wert wurde als Text gelesen
repair-missing-element = Ein fehlendes <{ $name }>-Element wurde ergänzt
repair-missing-role = Das fehlende as="{ $name }" wurde ergänzt
repair-loose-waypoint = Ein Punkt außerhalb von <Array> wurde als Wegpunkt gelesen
repair-nested-cell = Das Element stand in einem anderen und wurde herausgelöst
repair-bad-number = { $name }="{ $text }" ist keine Zahl und wurde als 0 gelesen
repair-mended-number = { $name }="{ $text }" wurde als { $number } gelesen
repair-duplicate-id = Ein früheres Element hat diese ID, daher heißt dieses nun „{ $id }“
repair-duplicate-page-id = Eine frühere Seite hat dieselbe ID, daher heißt diese nun „{ $id }“
repair-missing-root = Das fehlende Wurzelelement wurde ergänzt
repair-root-with-parent = Die Wurzel darf kein übergeordnetes Element haben; die Angabe wurde entfernt
repair-missing-layer = Die fehlende Ebene wurde ergänzt
repair-no-parent = Es hat kein übergeordnetes Element und liegt nun in „{ $id }“
repair-unknown-parent = Sein übergeordnetes Element „{ $missing }“ fehlt, daher liegt es nun in „{ $id }“
repair-parent-cycle = Es war sich selbst übergeordnet und liegt nun in „{ $id }“
repair-more-repairs = Weitere Reparaturen sind nicht aufgeführt ({ $count })

absent-shape = Die Form „{ $name }“ fehlt oder ist beschädigt und erscheint als Platzhalter. Sie wird unverändert gespeichert.
absent-picture = Das Bild „{ $name }“ fehlt oder ist beschädigt und erscheint als Platzhalter. Es wird unverändert gespeichert.
remote-picture = Das Bild „{ $name }“ liegt im Netz, das Edgewise nie nutzt. Es wird unverändert gespeichert.
