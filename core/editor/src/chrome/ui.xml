<!-- The chrome, by key. docs/configuration.md says how a fragment changes it. -->
<ui version="1">
  <menubar>
    <menu key="file">
      <item key="new"/>
      <item key="new-from-template"/>
      <item key="open"/>
      <menu key="recent">
        <item key="recent-files"/>
        <separator/>
        <item key="clear-recent"/>
      </menu>
      <separator/>
      <item key="save"/>
      <item key="save-as"/>
      <separator/>
      <item key="import"/>
      <item key="import-graph"/>
      <item key="export"/>
      <item key="export-graph"/>
      <item key="export-steps"/>
      <separator/>
      <menu key="history">
        <item key="version-history"/>
        <item key="compare-saved"/>
        <item key="compare-file"/>
        <item key="revert"/>
        <item key="recover"/>
      </menu>
      <separator/>
      <item key="page-setup"/>
      <item key="print"/>
      <separator/>
      <item key="close"/>
      <item key="quit"/>
    </menu>
    <menu key="edit">
      <item key="undo"/>
      <item key="redo"/>
      <separator/>
      <item key="cut"/>
      <item key="copy"/>
      <item key="copy-image"/>
      <item key="paste"/>
      <item key="duplicate"/>
      <item key="delete"/>
      <separator/>
      <menu key="select">
        <item key="select-all"/>
        <item key="select-vertices"/>
        <item key="select-edges"/>
        <item key="select-none"/>
        <separator/>
        <item key="select-next"/>
        <item key="select-previous"/>
        <item key="select-parent"/>
        <item key="select-child"/>
        <separator/>
        <item key="select-neighbours"/>
        <item key="select-component"/>
        <item key="select-tree"/>
        <item key="select-shortest-path"/>
        <item key="select-spanning-tree"/>
      </menu>
      <item key="find"/>
      <separator/>
      <item key="edit-label"/>
      <item key="edit-data"/>
      <item key="edit-link"/>
      <item key="link-to-page"/>
      <item key="edit-tooltip"/>
      <item key="replace-image"/>
      <item key="edit-diagram"/>
      <menu key="style">
        <item key="copy-style"/>
        <item key="paste-style"/>
        <separator/>
        <item key="set-default-style"/>
        <item key="clear-default-style"/>
        <separator/>
        <item key="edit-style"/>
      </menu>
    </menu>
    <menu key="view">
      <item key="command-palette"/>
      <menu key="present">
        <item key="present"/>
        <item key="present-here"/>
        <separator/>
        <item key="add-step"/>
        <item key="panel-steps"/>
        <item key="export-steps"/>
      </menu>
      <separator/>
      <item key="panel-shapes"/>
      <item key="panel-format"/>
      <item key="panel-layers"/>
      <item key="panel-outline"/>
      <item key="panel-navigator"/>
      <item key="panel-console"/>
      <item key="panel-shell"/>
      <separator/>
      <item key="grid"/>
      <item key="guides"/>
      <item key="rulers"/>
      <item key="page-view"/>
      <menu key="aids">
        <item key="tooltips"/>
        <item key="connection-arrows"/>
        <item key="connection-points"/>
        <item key="folding-buttons"/>
      </menu>
      <separator/>
      <item key="zoom-in"/>
      <item key="zoom-out"/>
      <item key="zoom-100"/>
      <item key="fit-diagram"/>
      <item key="fit-selection"/>
      <item key="fit-page"/>
    </menu>
    <menu key="insert">
      <item key="insert-rectangle"/>
      <item key="insert-ellipse"/>
      <item key="insert-rhombus"/>
      <item key="insert-note"/>
      <item key="insert-text"/>
      <item key="insert-image"/>
      <item key="insert-table"/>
      <item key="insert-graph"/>
      <separator/>
      <menu key="next">
        <item key="add-next-right"/>
        <item key="add-next-down"/>
        <item key="add-next-left"/>
        <item key="add-next-up"/>
      </menu>
      <item key="connect"/>
      <item key="add-edge-label"/>
      <item key="add-port"/>
      <separator/>
      <item key="add-page"/>
      <item key="add-layer"/>
      <separator/>
      <item key="search-shapes"/>
      <menu key="libraries">
        <item key="more-shapes"/>
        <item key="open-library"/>
        <item key="new-library"/>
        <item key="add-to-library"/>
      </menu>
    </menu>
    <menu key="arrange">
      <menu key="order">
        <item key="to-front"/>
        <item key="bring-forward"/>
        <item key="send-backward"/>
        <item key="to-back"/>
      </menu>
      <menu key="align">
        <item key="align-left"/>
        <item key="align-center"/>
        <item key="align-right"/>
        <separator/>
        <item key="align-top"/>
        <item key="align-middle"/>
        <item key="align-bottom"/>
        <separator/>
        <item key="distribute-horizontal"/>
        <item key="distribute-vertical"/>
        <separator/>
        <item key="match-size-horizontal"/>
        <item key="match-size-vertical"/>
      </menu>
      <menu key="direction">
        <item key="turn"/>
        <item key="flip-horizontal"/>
        <item key="flip-vertical"/>
      </menu>
      <item key="autosize"/>
      <separator/>
      <item key="group"/>
      <item key="ungroup"/>
      <menu key="groups">
        <item key="remove-from-group"/>
        <item key="enter-group"/>
        <item key="exit-group"/>
        <item key="collapse"/>
        <item key="expand"/>
      </menu>
      <item key="lock"/>
      <separator/>
      <menu key="connection">
        <item key="reverse"/>
        <item key="split"/>
        <item key="clear-waypoints"/>
      </menu>
      <menu key="table">
        <item key="table-insert-row-above"/>
        <item key="table-insert-row-below"/>
        <item key="table-insert-column-before"/>
        <item key="table-insert-column-after"/>
        <separator/>
        <item key="table-merge"/>
        <separator/>
        <item key="table-delete-row"/>
        <item key="table-delete-column"/>
      </menu>
    </menu>
    <menu key="layout">
      <item key="layout-hierarchical"/>
      <item key="layout-hierarchical-right"/>
      <item key="layout-tree"/>
      <item key="layout-compact-tree"/>
      <item key="layout-radial-tree"/>
      <separator/>
      <item key="layout-organic"/>
      <item key="layout-fast-organic"/>
      <item key="layout-self-organizing"/>
      <separator/>
      <item key="layout-circle"/>
      <item key="layout-grid"/>
      <item key="layout-stack"/>
      <separator/>
      <item key="layout-options"/>
      <item key="layout-again"/>
      <item key="same-rank"/>
      <separator/>
      <item key="layout-route"/>
      <item key="live-routing"/>
      <item key="layout-parallel-edges"/>
    </menu>
    <menu key="settings">
      <menu key="theme">
        <item key="theme-system"/>
        <item key="theme-light"/>
        <item key="theme-dark"/>
        <separator/>
        <item key="light-paper"/>
      </menu>
      <menu key="language">
        <item key="language-system"/>
        <separator/>
        <item key="languages"/>
      </menu>
      <separator/>
      <item key="touch-mode"/>
      <item key="single-document"/>
      <item key="reset-panels"/>
      <separator/>
      <item key="plugins"/>
      <item key="run-script"/>
    </menu>
    <menu key="help">
      <item key="template-welcome"/>
      <item key="shortcuts"/>
      <item key="gestures"/>
      <separator/>
      <item key="about"/>
    </menu>
  </menubar>
  <toolbar>
    <item key="panel-shapes"/>
    <separator/>
    <item key="undo"/>
    <item key="redo"/>
    <separator/>
    <item key="toolbox"/>
    <separator/>
    <item key="fill-color"/>
    <item key="line-color"/>
    <separator/>
    <menu key="order">
      <item key="to-front"/>
      <item key="bring-forward"/>
      <item key="send-backward"/>
      <item key="to-back"/>
    </menu>
    <menu key="align">
      <item key="align-left"/>
      <item key="align-center"/>
      <item key="align-right"/>
      <separator/>
      <item key="align-top"/>
      <item key="align-middle"/>
      <item key="align-bottom"/>
      <separator/>
      <item key="distribute-horizontal"/>
      <item key="distribute-vertical"/>
      <separator/>
      <item key="match-size-horizontal"/>
      <item key="match-size-vertical"/>
    </menu>
    <menu key="direction">
      <item key="turn"/>
      <item key="flip-horizontal"/>
      <item key="flip-vertical"/>
    </menu>
    <menu key="table">
      <item key="table-insert-row-above"/>
      <item key="table-insert-row-below"/>
      <item key="table-insert-column-before"/>
      <item key="table-insert-column-after"/>
      <separator/>
      <item key="table-merge"/>
      <separator/>
      <item key="table-delete-row"/>
      <item key="table-delete-column"/>
    </menu>
    <item key="group"/>
    <item key="ungroup"/>
    <separator/>
    <item key="duplicate"/>
    <item key="delete"/>
    <item key="spacer"/>
    <item key="command-palette"/>
    <item key="export"/>
    <item key="present"/>
    <separator/>
    <item key="panel-layers"/>
    <item key="panel-format"/>
  </toolbar>
  <compact-toolbar>
    <item key="undo"/>
    <item key="redo"/>
    <item key="delete"/>
    <item key="command-palette"/>
    <separator/>
    <item key="panel-shapes"/>
    <item key="panel-format"/>
  </compact-toolbar>
  <toolbox>
    <item key="tool-select"/>
    <item key="tool-pan"/>
    <item key="tool-lasso"/>
    <separator/>
    <item key="tool-rectangle"/>
    <item key="tool-ellipse"/>
    <item key="tool-rhombus"/>
    <item key="tool-note"/>
    <item key="tool-text"/>
    <item key="tool-connect"/>
    <separator/>
    <item key="tool-freehand"/>
    <item key="tool-sketch"/>
    <item key="tool-eraser"/>
  </toolbox>
  <selectionbar>
    <item key="edit-label"/>
    <item key="fill-color"/>
    <item key="line-color"/>
    <separator/>
    <item key="duplicate"/>
    <item key="connect"/>
    <item key="group"/>
    <item key="ungroup"/>
    <menu key="more">
      <item key="cut"/>
      <item key="copy"/>
      <item key="paste"/>
      <separator/>
      <menu key="next">
        <item key="add-next-right"/>
        <item key="add-next-down"/>
        <item key="add-next-left"/>
        <item key="add-next-up"/>
      </menu>
      <menu key="change">
        <item key="change-shape-rectangle"/>
        <item key="change-shape-ellipse"/>
        <item key="change-shape-rhombus"/>
      </menu>
      <menu key="order">
        <item key="to-front"/>
        <item key="bring-forward"/>
        <item key="send-backward"/>
        <item key="to-back"/>
      </menu>
      <menu key="align">
        <item key="align-left"/>
        <item key="align-center"/>
        <item key="align-right"/>
        <separator/>
        <item key="align-top"/>
        <item key="align-middle"/>
        <item key="align-bottom"/>
        <separator/>
        <item key="distribute-horizontal"/>
        <item key="distribute-vertical"/>
        <separator/>
        <item key="match-size-horizontal"/>
        <item key="match-size-vertical"/>
      </menu>
      <menu key="table">
        <item key="table-insert-row-above"/>
        <item key="table-insert-row-below"/>
        <item key="table-insert-column-before"/>
        <item key="table-insert-column-after"/>
        <separator/>
        <item key="table-merge"/>
        <separator/>
        <item key="table-delete-row"/>
        <item key="table-delete-column"/>
      </menu>
      <menu key="style">
        <item key="copy-style"/>
        <item key="paste-style"/>
        <separator/>
        <item key="set-default-style"/>
        <item key="clear-default-style"/>
        <separator/>
        <item key="edit-style"/>
      </menu>
      <item key="reverse"/>
      <item key="lock"/>
      <item key="edit-data"/>
      <separator/>
      <item key="delete"/>
    </menu>
  </selectionbar>
  <canvasbar>
    <item key="back-to-content"/>
    <item key="exit-group"/>
  </canvasbar>
  <statusbar>
    <item key="pages"/>
    <item key="spacer"/>
    <item key="jobs"/>
    <item key="problems"/>
    <item key="selection"/>
    <item key="panel-navigator"/>
    <separator/>
    <item key="zoom-out"/>
    <item key="zoom-level"/>
    <item key="zoom-in"/>
    <item key="fit-diagram"/>
  </statusbar>
  <dock key="left" size="228" open="shapes">
    <item key="shapes"/>
    <item key="steps"/>
  </dock>
  <dock key="right" size="252" open="format">
    <item key="format"/>
    <item key="layers"/>
    <item key="outline"/>
  </dock>
  <dock key="bottom" size="170">
    <item key="console"/>
    <item key="shell"/>
  </dock>
  <dock key="corner" size="230">
    <item key="navigator"/>
  </dock>
  <context-menu key="canvas">
    <item key="paste-here"/>
    <item key="copy-image"/>
    <menu key="insert">
      <item key="insert-rectangle"/>
      <item key="insert-ellipse"/>
      <item key="insert-rhombus"/>
      <item key="insert-note"/>
      <item key="insert-text"/>
      <item key="insert-image"/>
      <item key="insert-table"/>
    </menu>
    <separator/>
    <item key="undo"/>
    <item key="redo"/>
    <separator/>
    <item key="select-all"/>
    <item key="exit-group"/>
    <item key="fit-diagram"/>
  </context-menu>
  <context-menu key="vertex">
    <item key="edit-label"/>
    <item key="replace-image"/>
    <item key="open-link"/>
    <separator/>
    <item key="cut"/>
    <item key="copy"/>
    <item key="copy-image"/>
    <item key="duplicate"/>
    <separator/>
    <menu key="change">
      <item key="change-shape-rectangle"/>
      <item key="change-shape-ellipse"/>
      <item key="change-shape-rhombus"/>
    </menu>
    <menu key="order">
      <item key="to-front"/>
      <item key="bring-forward"/>
      <item key="send-backward"/>
      <item key="to-back"/>
    </menu>
    <menu key="style">
      <item key="copy-style"/>
      <item key="paste-style"/>
      <separator/>
      <item key="set-default-style"/>
      <item key="clear-default-style"/>
      <separator/>
      <item key="edit-style"/>
    </menu>
    <menu key="table">
      <item key="table-insert-row-above"/>
      <item key="table-insert-row-below"/>
      <item key="table-insert-column-before"/>
      <item key="table-insert-column-after"/>
      <separator/>
      <item key="table-merge"/>
      <separator/>
      <item key="table-delete-row"/>
      <item key="table-delete-column"/>
    </menu>
    <item key="ungroup"/>
    <item key="enter-group"/>
    <item key="remove-from-group"/>
    <item key="lock"/>
    <separator/>
    <item key="edit-data"/>
    <item key="edit-link"/>
    <item key="add-to-library"/>
    <separator/>
    <item key="delete"/>
  </context-menu>
  <context-menu key="edge">
    <item key="edit-label"/>
    <item key="add-edge-label"/>
    <item key="open-link"/>
    <separator/>
    <item key="reverse"/>
    <item key="split"/>
    <item key="clear-waypoints"/>
    <separator/>
    <item key="cut"/>
    <item key="copy"/>
    <item key="duplicate"/>
    <separator/>
    <menu key="order">
      <item key="to-front"/>
      <item key="bring-forward"/>
      <item key="send-backward"/>
      <item key="to-back"/>
    </menu>
    <menu key="style">
      <item key="copy-style"/>
      <item key="paste-style"/>
      <separator/>
      <item key="set-default-style"/>
      <item key="clear-default-style"/>
      <separator/>
      <item key="edit-style"/>
    </menu>
    <item key="lock"/>
    <item key="edit-data"/>
    <separator/>
    <item key="delete"/>
  </context-menu>
  <context-menu key="cells">
    <item key="group"/>
    <item key="ungroup"/>
    <item key="connect"/>
    <menu key="align">
      <item key="align-left"/>
      <item key="align-center"/>
      <item key="align-right"/>
      <separator/>
      <item key="align-top"/>
      <item key="align-middle"/>
      <item key="align-bottom"/>
      <separator/>
      <item key="distribute-horizontal"/>
      <item key="distribute-vertical"/>
      <separator/>
      <item key="match-size-horizontal"/>
      <item key="match-size-vertical"/>
    </menu>
    <menu key="order">
      <item key="to-front"/>
      <item key="bring-forward"/>
      <item key="send-backward"/>
      <item key="to-back"/>
    </menu>
    <menu key="table">
      <item key="table-insert-row-above"/>
      <item key="table-insert-row-below"/>
      <item key="table-insert-column-before"/>
      <item key="table-insert-column-after"/>
      <separator/>
      <item key="table-merge"/>
      <separator/>
      <item key="table-delete-row"/>
      <item key="table-delete-column"/>
    </menu>
    <separator/>
    <item key="cut"/>
    <item key="copy"/>
    <item key="copy-image"/>
    <item key="duplicate"/>
    <item key="paste-style"/>
    <separator/>
    <item key="lock"/>
    <item key="add-to-library"/>
    <separator/>
    <item key="delete"/>
  </context-menu>
  <context-menu key="shapes">
    <item key="pick-shape-rectangle"/>
    <item key="pick-shape-rounded"/>
    <item key="pick-shape-ellipse"/>
    <item key="pick-shape-rhombus"/>
    <item key="pick-shape-parallelogram"/>
    <item key="pick-shape-hexagon"/>
    <item key="pick-shape-cylinder"/>
    <item key="pick-shape-note"/>
  </context-menu>
  <context-menu key="page">
    <item key="name-page"/>
    <item key="duplicate-page"/>
    <item key="move-page-left"/>
    <item key="move-page-right"/>
    <item key="page-setup"/>
    <separator/>
    <item key="delete-page"/>
  </context-menu>
  <context-menu key="layer">
    <item key="rename-layer"/>
    <item key="duplicate-layer"/>
    <item key="move-to-layer"/>
    <separator/>
    <item key="delete-layer"/>
  </context-menu>
  <context-menu key="zoom">
    <item key="zoom-50"/>
    <item key="zoom-100"/>
    <item key="zoom-200"/>
    <separator/>
    <item key="fit-diagram"/>
    <item key="fit-selection"/>
    <item key="fit-page"/>
  </context-menu>
  <context-menu key="libraries">
    <item key="open-library"/>
    <item key="new-library"/>
    <item key="add-to-library"/>
  </context-menu>
  <context-menu key="arrange">
    <item key="table-insert-row-above"/>
    <item key="table-insert-row-below"/>
    <item key="table-insert-column-before"/>
    <item key="table-insert-column-after"/>
    <item key="table-delete-row"/>
    <item key="table-delete-column"/>
    <item key="align-left"/>
    <item key="align-center"/>
    <item key="align-right"/>
    <item key="align-top"/>
    <item key="align-middle"/>
    <item key="align-bottom"/>
    <item key="distribute-horizontal"/>
    <item key="distribute-vertical"/>
    <item key="to-front"/>
    <item key="to-back"/>
    <item key="flip-horizontal"/>
    <item key="flip-vertical"/>
    <item key="autosize"/>
    <item key="reverse"/>
    <item key="clear-waypoints"/>
    <item key="group"/>
    <item key="ungroup"/>
    <item key="lock"/>
    <item key="copy-style"/>
    <item key="paste-style"/>
    <item key="edit-style"/>
  </context-menu>
</ui>
