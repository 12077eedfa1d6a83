### German, model-translated from locales/en/editor.ftl.

## Editing

action-undo = Rückgängig
action-redo = Wiederholen
action-cut = Ausschneiden
action-copy = Kopieren
action-paste = Einfügen
action-paste-here = Hier einfügen
action-duplicate = Duplizieren
action-delete = Löschen
action-delete-with-edges = Mit Verbindungen löschen
action-cancel-job = Laufende Aufgabe abbrechen

## Selecting

action-select-all = Alles auswählen
action-select-none = Auswahl aufheben
action-select-vertices = Formen auswählen
action-select-edges = Verbindungen auswählen
action-context-menu = Kontextmenü anzeigen
action-select-next = Nächstes auswählen
action-select-previous = Vorheriges auswählen
action-select-parent = Übergeordnetes auswählen
action-select-child = Erstes Unterelement auswählen
action-follow-forward = Verbindung vorwärts folgen
action-follow-back = Verbindung rückwärts folgen
action-follow-branch = Nächsten Zweig auswählen
action-walk-left = Zur Form links
action-walk-up = Zur Form darüber
action-walk-right = Zur Form rechts
action-walk-down = Zur Form darunter
action-extend-left = Auch Form links auswählen
action-extend-up = Auch Form darüber auswählen
action-extend-right = Auch Form rechts auswählen
action-extend-down = Auch Form darunter auswählen

## Adding and connecting

action-insert-rectangle = Rechteck einfügen
action-insert-ellipse = Ellipse einfügen
action-insert-rhombus = Raute einfügen
action-insert-note = Notiz einfügen
action-insert-text = Text einfügen
action-insert-table = Tabelle einfügen
action-change-shape-rectangle = In Rechteck ändern
action-change-shape-ellipse = In Ellipse ändern
action-change-shape-rhombus = In Raute ändern
ui-shape-picker = Form wählen
action-pick-shape-rectangle = Rechteck wählen
action-pick-shape-rounded = Abgerundetes Rechteck wählen
action-pick-shape-ellipse = Ellipse wählen
action-pick-shape-rhombus = Raute wählen
action-pick-shape-parallelogram = Parallelogramm wählen
action-pick-shape-hexagon = Sechseck wählen
action-pick-shape-cylinder = Zylinder wählen
action-pick-shape-note = Notiz wählen
action-add-next-left = Verbundene Form links hinzufügen
action-add-next-up = Verbundene Form darüber hinzufügen
action-add-next-right = Verbundene Form rechts hinzufügen
action-add-next-down = Verbundene Form darunter hinzufügen
action-add-port = Anschluss hinzufügen
action-connect = Verbinden
action-reverse = Richtung umkehren
action-split = Verbindung teilen
action-add-edge-label = Beschriftung hinzufügen
action-clear-waypoints = Wegpunkte entfernen

## Arranging

action-to-front = In den Vordergrund
action-to-back = In den Hintergrund
action-bring-forward = Nach vorne
action-send-backward = Nach hinten
action-align-left = Links ausrichten
action-align-center = Horizontal zentrieren
action-align-right = Rechts ausrichten
action-align-top = Oben ausrichten
action-align-middle = Vertikal zentrieren
action-align-bottom = Unten ausrichten
action-distribute-horizontal = Horizontal verteilen
action-distribute-vertical = Vertikal verteilen
action-match-size-horizontal = Breite angleichen
action-match-size-vertical = Höhe angleichen
action-autosize = An Inhalt anpassen
action-turn = Um 90° drehen
action-flip-horizontal = Horizontal spiegeln
action-flip-vertical = Vertikal spiegeln
action-lock = Sperren
action-group = Gruppieren
action-ungroup = Gruppierung aufheben
action-remove-from-group = Aus Gruppe entfernen
action-enter-group = Gruppe betreten
action-exit-group = Gruppe verlassen
action-collapse = Einklappen
action-expand = Ausklappen
action-table-insert-row-above = Zeile oberhalb einfügen
action-table-insert-row-below = Zeile unterhalb einfügen
action-table-insert-column-before = Spalte davor einfügen
action-table-insert-column-after = Spalte danach einfügen
action-table-delete-row = Zeile löschen
action-table-delete-column = Spalte löschen
action-table-merge = Zellen verbinden oder teilen

## Labels and styles

action-edit-label = Beschriftung bearbeiten
action-clear-label = Beschriftung löschen
action-open-link = Link öffnen
action-bold = Fett
action-italic = Kursiv
action-underline = Unterstrichen
action-strikethrough = Durchgestrichen
action-bullet-list = Aufzählung
action-numbered-list = Nummerierung
action-clear-format = Formatierung entfernen
action-font-larger = Schrift vergrößern
action-font-smaller = Schrift verkleinern
action-copy-style = Stil kopieren
action-paste-style = Stil einfügen
action-set-default-style = Als Standardstil festlegen
action-clear-default-style = Standardstil zurücksetzen

## View

action-zoom-in = Vergrößern
action-zoom-out = Verkleinern
action-zoom-100 = Originalgröße
action-fit-diagram = Diagramm einpassen
action-fit-selection = Auswahl einpassen
action-fit-page = Seite einpassen
action-grid = Raster
action-guides = Hilfslinien
action-page-view = Seitenansicht
action-tooltips = Tooltips
action-connection-arrows = Verbindungspfeile
action-connection-points = Verbindungspunkte
action-folding-buttons = Einklapp-Schaltflächen

## Pages

action-add-page = Seite hinzufügen
action-duplicate-page = Seite duplizieren
action-delete-page = Seite löschen
action-move-page-left = Seite nach vorne verschieben
action-move-page-right = Seite nach hinten verschieben
action-next-page = Nächste Seite
action-previous-page = Vorherige Seite

## Tools

tool-select = Auswählen
tool-pan = Ansicht verschieben
tool-lasso = Lasso
tool-connect = Verbinder
tool-rectangle = Rechteck
tool-ellipse = Ellipse
tool-rhombus = Raute
tool-note = Notiz
tool-text = Text
tool-freehand = Freihand
tool-sketch = Formen skizzieren
tool-eraser = Radierer

## Text that goes into documents

new-page-name = Seite-{ $number }
copied-page-name = Kopie von { $name }
new-edge-label = Beschriftung

## For screen readers

spoken-selection =
    { $count ->
        [0] Nichts ausgewählt
        [one] { $count } Element ausgewählt
       *[other] { $count } Elemente ausgewählt
    }
spoken-vertex = { $name }, Form. Verbindungen: { $incoming } eingehend, { $outgoing } ausgehend.
spoken-group = { $name }, Gruppe aus { $children }. Verbindungen: { $incoming } eingehend, { $outgoing } ausgehend.
spoken-edge = { $name }, Verbindung von { $source } nach { $target }.
spoken-unnamed = Ohne Beschriftung
spoken-nothing = nichts
spoken-connecting = Verbinden ab { $name }. Wählen Sie eine andere Form und erneut „Verbinden“, oder drücken Sie Escape.

## Errors

error-unknown-action = Es gibt keine Aktion „{ $key }“.
error-bad-argument = Die Aktion kann „{ $argument }“ nicht verwenden.
error-job-failed = Unerwartet abgebrochen: { $job }
error-connection-refused = Diese Formen lassen sich so nicht verbinden.
error-children-refused = Dort lässt sich nichts hinzufügen. Die Ebene oder der Container ist vielleicht gesperrt oder ausgeblendet.
error-edit-refused = Die Änderung wurde abgelehnt: { $reason }
error-link-refused = Nur Links zu Webseiten, E-Mail-Adressen und Seiten dieses Diagramms werden geöffnet, nicht „{ $link }“.
error-not-a-picture = Das ist kein Bild in einem darstellbaren Format.

## Help

action-gestures = Gesten für Finger und Stift
gestures-title = Gesten für Finger und Stift
gestures-basics = Ziehen verschiebt die Ansicht, zwei Finger zoomen. Tippen wählt aus, Ziehen bewegt dann die Auswahl. Doppeltippen bearbeitet die Beschriftung.
gestures-hold = Halten Sie gedrückt, bis ein Ring erscheint. Loslassen öffnet das Menü, Umfahren wählt Formen aus.
gestures-undo = Tippen mit zwei Fingern macht rückgängig, mit drei wiederholt es. Ein zweiter Finger bricht das Ziehen ab.
gestures-pen = Der Stift zeichnet und bearbeitet, während die Hand aufliegt. Sein anderes Ende radiert. Mit „Formen skizzieren“ werden gezeichnete Rechtecke, Ellipsen, Rauten und Linien zu echten Formen.
