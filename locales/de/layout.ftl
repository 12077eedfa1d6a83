### German, model-translated from locales/en/layout.ftl.

## Layouts

menu-layout = Layout
action-layout-hierarchical = Fluss nach unten
action-layout-hierarchical-right = Fluss nach rechts
action-layout-tree = Baum
action-layout-compact-tree = Kompakter Baum
action-layout-radial-tree = Radialer Baum
action-layout-organic = Organisch
action-layout-fast-organic = Organisch (schnell)
action-layout-self-organizing = Selbstorganisierende Karte
action-layout-circle = Kreis
action-layout-grid = Zeilen und Spalten
action-layout-stack = Stapel
action-layout-parallel-edges = Parallele Verbindungen auffächern
action-layout-route = Um Formen herumführen
action-live-routing = Beim Bearbeiten herumführen
action-layout-options = Layout mit Optionen…
action-layout-again = Letztes Layout wiederholen
action-same-rank = Auf einer Stufe halten
layout-title = Layout
layout-algorithm = Art
layout-hierarchical = Fluss
layout-direction = Richtung
layout-direction-down = Nach unten
layout-direction-right = Nach rechts
layout-direction-up = Nach oben
layout-direction-left = Nach links
layout-spacing = Abstand der Formen
layout-level-spacing = Abstand der Stufen
layout-edges = Verbindungen
layout-edges-auto = Automatisch
layout-edges-straight = Gerade
layout-edges-curved = Gebogen
layout-edges-orthogonal = Rechtwinklig, um Formen herum
layout-columns = Spalten (0 für automatisch)
layout-seed = Variante
layout-unconnected = Unverbundene Formen verschieben
layout-snap = Am Raster ausrichten
layout-running = Layout wird berechnet
layout-too-large = Dieser Graph ist für ein Flusslayout zu groß. Versuchen Sie „Organisch (schnell)“.
layout-nothing = Es gibt keine Formen zum Anordnen.

## Analysis

action-select-neighbours = Nachbarn auswählen
action-select-component = Alles Verbundene auswählen
action-select-tree = Teilbaum auswählen
action-select-shortest-path = Kürzesten Pfad auswählen
action-select-spanning-tree = Spannbaum auswählen
analysis-no-path = Kein Pfad verbindet diese beiden Formen.

## Files of other graph tools

action-import-graph = Graph importieren…
action-insert-graph = Graph aus Text…
action-export-graph = Graph exportieren…
graph-import-title = Graph importieren
graph-export-title = Graph exportieren
graph-insert-title = Graph aus Text
graph-insert = Einfügen
graph-export = Exportieren
graph-format = Format
graph-text = Text
graph-files = DOT, GraphML, GXL, CSV und Mermaid
graph-importing = { $name } wird importiert
graph-exporting = { $name } wird exportiert
graph-exported = { $name } exportiert
graph-export-failed = { $name } konnte nicht geschrieben werden. { $reason }
graph-unknown-format = Der Name { $name } endet nicht auf .dot, .gv, .graphml, .gxl, .csv, .tsv, .mmd oder .mermaid.
graph-empty = { $name } enthält keine Formen.
graph-guessed-encoding = { $name }, Zeile { $line }: Der Text ist kein UTF-8 und wurde als Windows-1252 gelesen.
graph-refused = { $name }, Zeile { $line }: { $fault }
graph-unexpected = „{ $text }“ wird hier nicht erwartet.
graph-unclosed = „{ $text }“ wird nie geschlossen.
graph-truncated = Der Text endet zu früh.
graph-not-this-format = Das ist kein { $text }.
graph-missing = „{ $text }“ fehlt.
graph-not-a-number = „{ $text }“ ist keine Zahl.
graph-duplicate-id = Die ID „{ $text }“ wird doppelt verwendet.
graph-no-header = Keine Zeile benennt die Spalten. Fügen Sie eine mit „source“ und „target“ oder mit „id“ hinzu.
graph-too-many-values = Die Zeile hat mehr Werte, als es Spalten gibt.
graph-too-deep = Gruppen sind tiefer als { $count } Stufen verschachtelt.
graph-too-many-edges = Es gibt mehr als { $count } Verbindungen.

## Scripts

script-unknown-choice = „{ $name }“ ist keines von: { $choices }.
script-not-a-vertex = Dafür wird eine sichtbare Form benötigt.
