### German, model-translated from locales/en/frontend.ftl.

## Words that many parts use

ui-add = Hinzufügen
ui-apply = Übernehmen
ui-cancel = Abbrechen
ui-clear = Leeren
ui-close = Schließen
ui-done = Fertig
ui-hide = Ausblenden
ui-lock = Sperren
ui-mixed = Div.
ui-more = Mehr
ui-name = Name
ui-no-results = Nichts gefunden
ui-none = Ohne
ui-other = Andere
ui-remove = Entfernen
ui-replace = Ersetzen
ui-show = Einblenden
ui-unlock = Entsperren

## Parts of the window

ui-canvas = Diagramm
ui-documents = Dokumente
ui-label = Beschriftung
ui-menu = Menü
ui-search-commands = Befehle suchen
ui-selection = Auswahl
ui-shortcuts = Tastenkürzel
ui-toolbar = Symbolleiste
ui-tools = Werkzeuge
ui-unsaved = Nicht gespeichert
ui-new-property = Name einer neuen Eigenschaft

## Legends of keys

ui-key-ctrl = Strg
ui-key-alt = Alt
ui-key-shift = Umschalt
ui-key-delete = Entf
ui-key-escape = Esc
ui-key-enter = Eingabe
ui-key-space = Leertaste
ui-key-pageup = Bild↑
ui-key-pagedown = Bild↓

## Shape palette

ui-libraries = Formbibliotheken
ui-library-empty = Wählen Sie Formen aus und dann „Zur Bibliothek hinzufügen“.
ui-search-shapes = Formen suchen
ui-loading = Wird geladen…

## Console

ui-console-empty = Keine Fehler oder Warnungen.
ui-error = Fehler
ui-warning = Warnung
ui-info = Hinweis
ui-show-cell = Im Diagramm zeigen

## Find and replace

ui-find = Suchen
ui-replace-with = Ersetzen durch
ui-replace-all = Alle ersetzen
ui-match-case = Groß-/Kleinschreibung
ui-whole-words = Ganze Wörter
ui-all-pages = Alle Seiten

## Format panel

ui-view = Ansicht
ui-page = Seite
ui-grid-size = Rastergröße
ui-background = Hintergrund
ui-format-hint = Wählen Sie eine Form oder Linie, um ihr Aussehen zu ändern.
ui-style = Stil
ui-fill = Füllung
ui-gradient = Verlauf
ui-lane-fill = Bahn
ui-direction = Richtung
ui-toward-south = Nach unten
ui-toward-north = Nach oben
ui-toward-east = Nach rechts
ui-toward-west = Nach links
ui-line = Linie
ui-line-pattern = Linienmuster
ui-line-solid = Voll
ui-line-dashed = Gestrichelt
ui-line-dotted = Gepunktet
ui-line-width = Linienstärke
ui-opacity = Deckkraft
ui-rounded = Abgerundet
ui-shadow = Schatten
ui-sketch = Skizze
ui-glass = Glas
ui-color-code = Farbcode
ui-color-custom = Andere Farbe
ui-scheme-white = Weiß
ui-scheme-grey = Grau
ui-scheme-blue = Blau
ui-scheme-green = Grün
ui-scheme-yellow = Gelb
ui-scheme-orange = Orange
ui-scheme-red = Rot
ui-scheme-purple = Violett
ui-connector = Verbinder
ui-route = Führung
ui-route-straight = Gerade
ui-route-orthogonal = Eckig
ui-route-elbow = Gewinkelt
ui-route-entity = ER-Linie
ui-route-isometric = Isometrisch
ui-bends = Ecken
ui-bend-sharp = Spitz
ui-bend-rounded = Abgerundet
ui-bend-curved = Gebogen
ui-jumps = Kreuzungen
ui-jump-none = Einfach
ui-jump-arc = Bogen
ui-jump-gap = Lücke
ui-line-kind = Linienart
ui-kind-line = Linie
ui-kind-link = Doppellinie
ui-kind-arrow = Blockpfeil
ui-start-size = Größe am Anfang
ui-end-size = Größe am Ende
ui-line-start = Linienanfang
ui-line-end = Linienende
ui-marker-none = Ohne
ui-marker-classic = Pfeil
ui-marker-open = Offener Pfeil
ui-marker-block = Dreieck
ui-marker-hollow = Leeres Dreieck
ui-marker-dot = Punkt
ui-marker-circle = Kreis
ui-marker-diamond = Raute
ui-marker-hollow-diamond = Leere Raute
ui-marker-cross = Kreuz
ui-marker-one = Eins
ui-marker-exactly-one = Genau eins
ui-marker-many = Viele
ui-marker-one-or-many = Eins oder viele
ui-marker-zero-or-one = Null oder eins
ui-marker-zero-or-many = Null oder viele
ui-arrange = Anordnen
ui-x = Links
ui-y = Oben
ui-width = Breite
ui-height = Höhe
ui-x-short = X
ui-y-short = Y
ui-width-short = B
ui-height-short = H
ui-angle = Winkel
ui-keep-ratio = Proportional

## Text, in the format panel and over a label

ui-text = Text
ui-font = Schriftart
ui-font-size = Schriftgröße
ui-bold = Fett
ui-italic = Kursiv
ui-underline = Unterstrichen
ui-strikethrough = Durchgestrichen
ui-text-color = Textfarbe
ui-text-background = Texthintergrund
ui-align-left = Linksbündig
ui-align-center = Zentriert
ui-align-right = Rechtsbündig
ui-align-top = Text oben
ui-align-middle = Text mittig
ui-align-bottom = Text unten
ui-wrap = Umbruch
ui-vertical = Vertikal
ui-padding = Abstand
ui-label-position = Textposition
ui-position-inside = Innen
ui-position-above = Darüber
ui-position-below = Darunter
ui-position-left = Links
ui-position-right = Rechts
ui-bulleted-list = Aufzählung
ui-numbered-list = Nummerierung
ui-link = Link
ui-clear-formatting = Formatierung entfernen
