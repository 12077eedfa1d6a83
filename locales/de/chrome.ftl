### German, model-translated from locales/en/chrome.ftl.

language-name = Deutsch
app-name = Edgewise

## Menus

menu-file = Datei
menu-edit = Bearbeiten
menu-view = Ansicht
menu-insert = Einfügen
menu-arrange = Anordnen
menu-settings = Einstellungen
menu-help = Hilfe
menu-recent = Zuletzt geöffnet
menu-libraries = Formbibliotheken
menu-history = Versionen
menu-select = Auswählen
menu-style = Stil
menu-aids = Zeichenhilfen
menu-next = Verbundene Form
menu-change = Form ändern
menu-groups = Gruppen
menu-connection = Verbindung
menu-theme = Design
menu-language = Sprache
menu-order = Reihenfolge
menu-align = Ausrichten
menu-direction = Drehen und spiegeln
menu-table = Tabelle
menu-more = Mehr
recent-file = { $name } – { $folder }

## Components

component-shapes = Formen
component-format = Format
component-layers = Ebenen
component-outline = Struktur
component-navigator = Navigator
component-console = Konsole
component-toolbox = Werkzeuge
component-spacer = Abstand
component-pages = Seiten
component-selection = Auswahl
component-jobs = Fortschritt
component-problems = Probleme
component-zoom-level = Zoom
component-fill-color = Füllfarbe
component-line-color = Linienfarbe

## Actions

action-new-from-template = Neu aus Vorlage…
action-template-welcome = Willkommensdiagramm
action-clear-recent = Liste leeren
action-export = Exportieren…
action-copy-image = Als Bild kopieren
action-print = Drucken…
action-page-setup = Seite einrichten…
action-open-library = Bibliothek öffnen…
action-new-library = Neue Bibliothek…
action-add-to-library = Zur Bibliothek hinzufügen…
action-more-shapes = Weitere Formen…
action-search-shapes = Formen suchen
action-next-document = Nächstes Dokument
action-previous-document = Vorheriges Dokument
action-find = Suchen und ersetzen…
action-find-next = Weitersuchen
action-find-previous = Rückwärts suchen
action-edit-data = Daten bearbeiten…
action-command-palette = Befehle suchen…
action-shortcuts = Tastenkürzel
action-about = Über Edgewise
action-menu-bar = Zur Menüleiste
action-next-region = Zum nächsten Fensterbereich
action-previous-region = Zum vorherigen Fensterbereich
action-panel-shapes = Formen
action-panel-format = Format
action-panel-layers = Ebenen
action-panel-outline = Struktur
action-panel-navigator = Navigator
action-panel-console = Konsole
action-reset-panels = Bereiche zurücksetzen
action-clear-console = Konsole leeren
action-rulers = Lineale
action-theme-system = Wie das System
action-theme-light = Helles Design
action-theme-dark = Dunkles Design
action-light-paper = Originalfarben im dunklen Design
action-language-system = Systemsprache
action-touch-mode = Touch-Bedienung
action-single-document = Nur ein Dokument gleichzeitig
action-add-layer = Ebene hinzufügen
action-duplicate-layer = Ebene duplizieren
action-rename-layer = Ebene umbenennen…
action-delete-layer = Ebene löschen
action-raise-layer = Ebene nach oben
action-lower-layer = Ebene nach unten
action-show-layer = Ebene ein- oder ausblenden
action-lock-layer = Ebene sperren oder entsperren
action-move-to-layer = Auswahl in diese Ebene verschieben
action-import = In diese Seite importieren…
action-insert-image = Bild einfügen…
action-replace-image = Bild ersetzen…
action-edit-diagram = Seite als XML bearbeiten…
action-name-page = Seite umbenennen…
action-edit-style = Stil bearbeiten…
action-edit-link = Link bearbeiten…
action-link-to-page = Mit Seite verlinken…
action-edit-tooltip = Tooltip bearbeiten…
action-other-font = Andere Schrift…
action-zoom-50 = Halbe Größe
action-zoom-200 = Doppelte Größe
action-back-to-content = Zurück zum Inhalt

## Status bar and panels

status-shape = { $width } × { $height } bei { $x }, { $y }
status-selected = { $count } ausgewählt
console-cell-gone = Dieses Element ist nicht in diesem Dokument.
layer-background = Hintergrund
layer-numbered = Ebene { $number }
layer-copy = Kopie von { $name }
layer-rename-title = Ebene umbenennen
outline-shape = Form
outline-image = Bild
outline-group = Gruppe
outline-edge = Linie
outline-connection = { $source } → { $target }
find-place = { $place } von { $count }
find-count =
    { $count ->
        [0] Keine Treffer
       *[other] { $count } Treffer
    }
find-replaced =
    { $count ->
        [one] { $count } Beschriftung geändert
       *[other] { $count } Beschriftungen geändert
    }
palette-results = Ergebnisse
palette-choose-title = Formen in der Palette
library-field = Bibliothek
library-add-title = Zu einer Bibliothek hinzufügen
library-open-title = Formbibliotheken öffnen
library-new-title = Neue Formbibliothek
library-none = Öffnen oder erstellen Sie zuerst eine Formbibliothek.
library-remove-title = „{ $name }“ aus der Bibliothek entfernen?
library-remove-text = Das ändert die Bibliotheksdatei und lässt sich nicht rückgängig machen.
library-is-diagram = „{ $name }“ ist ein Diagramm und keine Formenbibliothek und wurde daher nicht verändert.
library-unreadable = { $file } ist keine Formbibliothek: { $cause }

## Dialogs

about-version = Version { $version }
about-text = Ein Offline-Diagrammeditor für Laptops und Tablets, unter der Apache License 2.0.
about-credits = Schablonen und Cliparts von JGraph (CC BY 4.0). Symbole von Lucide (ISC). Inter, Arimo, Tinos und Cousine sind freie Schriften.
edit-style-title = Stil bearbeiten
edit-link-title = Link bearbeiten
edit-tooltip-title = Tooltip bearbeiten
edit-diagram-title = Seite als XML bearbeiten
edit-diagram-refused = Das lässt sich nicht vollständig lesen: { $cause }
edit-diagram-too-large = Eine Seite mit mehr als { $limit } Elementen ist zu groß, um sie als XML zu bearbeiten.
import-title = Diagramm importieren
import-files = Diagramme
import-first-page = Nur die erste von { $count } Seiten wurde importiert. Für die übrigen die Datei öffnen.
insert-image-title = Bild einfügen
insert-image-files = Bilder
replace-image-title = Bild ersetzen
name-page-title = Seite umbenennen
other-font-text = Jede auf diesem Gerät installierte Schrift ist möglich.
templates-title = Vorlagen
templates-create = Erstellen
properties-title = Daten
properties-label = Beschriftung
properties-bad-name = „{ $name }“ ist kein gültiger Eigenschaftsname. Beginnen Sie mit einem Buchstaben und verwenden Sie keine Leerzeichen.
properties-bad-value = Der Wert von „{ $name }“ fehlt oder ist unzulässig.
page-setup-title = Seite einrichten
page-paper = Papier
page-orientation = Ausrichtung
page-portrait = Hochformat
page-landscape = Querformat
paper-a5 = A5 (148 × 210 mm)
paper-a4 = A4 (210 × 297 mm)
paper-a3 = A3 (297 × 420 mm)
paper-a2 = A2 (420 × 594 mm)
paper-letter = US Letter (8,5 × 11 Zoll)
paper-legal = US Legal (8,5 × 14 Zoll)
paper-tabloid = Tabloid (11 × 17 Zoll)
paper-slide = Folie (16:9)
paper-custom = Benutzerdefiniert
export-title = Exportieren
export-accept = Exportieren…
export-format = Format
export-format-png = PNG-Bild
export-format-svg = SVG-Bild
export-format-pdf = PDF-Dokument
export-format-jpg = JPEG-Bild
export-format-html = Webseite mit Links
export-scope = Inhalt
export-scope-page = Diese Seite
export-scope-selection = Auswahl
export-scope-all = Alle Seiten
export-zoom = Zoom (%)
export-border = Rand
export-transparent = Transparenter Hintergrund
export-editable = Diagramm zum Bearbeiten einbetten
export-running = { $name } wird exportiert
export-done =
    { $count ->
        [one] { $name } exportiert
       *[other] { $count } Dateien exportiert
    }
export-replace-title =
    { $count ->
        [one] Eine Datei ersetzen, die wie das Bild einer Seite heißt?
       *[other] { $count } Dateien ersetzen, die wie die Bilder der Seiten heißen?
    }
export-placeholders = Nicht verfügbare Formen oder Bilder wurden als Platzhalter exportiert: { $count }.
export-too-large = Das Bild wäre mit { $width } × { $height } Pixeln zu groß. Wählen Sie einen kleineren Zoom, SVG oder PDF.
export-empty = Es gibt nichts zu zeichnen.
copy-image-done = Das Bild ist in der Zwischenablage.
export-failed = Der Export ist fehlgeschlagen: { $cause }
print-title = Drucken
print-accept = Drucken…
print-scaling = Größe
print-fit = Jede Seite auf ein Blatt einpassen
print-actual = Originalgröße, auf mehreren Blättern
print-running = Druck wird vorbereitet
print-too-many = Das wären mehr als { $limit } Blätter. Passen Sie jede Seite auf ein Blatt ein oder exportieren Sie ein PDF.

## Faults in configuration files

config-unreadable = { $file } kann nicht gelesen werden: { $cause }
config-unwritable = { $file } kann nicht geschrieben werden: { $cause }
config-too-large = { $file } ist größer als { $limit } MB und wurde übersprungen.
config-bad-setting = Die Einstellung „{ $name }“ hat einen unzulässigen Wert und wurde übersprungen.
config-bad-language = { $file } liegt nicht in einem nach einer Sprache benannten Ordner und wurde übersprungen.
config-bad-bundle = { $file }, Zeile { $line }: Diese Meldung ist kein gültiges Fluent und wurde übersprungen.
config-bad-xml = { $file }, Zeile { $line }: Das ist kein wohlgeformtes XML. Die Datei wurde übersprungen.
config-too-deep = { $file }, Zeile { $line }: Elemente sind tiefer als { $limit } Stufen verschachtelt. Die Datei wurde übersprungen.
config-not-a-description = { $file } ist keine Oberflächenbeschreibung, die diese Version lesen kann, und wurde übersprungen.
