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
      <item key="export"/>
      <separator/>
      <item key="version-history"/>
      <menu key="compare">
        <item key="compare-saved"/>
        <item key="compare-file"/>
      </menu>
      <item key="revert"/>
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
    </menu>
  </menubar>
  <toolbar>
    <item key="undo"/>
    <item key="redo"/>
  </toolbar>
  <dock key="left" size="232" open="shapes">
    <item key="shapes"/>
  </dock>
  <dock key="right" size="252" open="format">
    <item key="format"/>
    <item key="layers"/>
    <item key="outline"/>
  </dock>
  <dock key="bottom" size="170">
    <item key="console"/>
  </dock>
  <dock key="corner" size="230">
    <item key="navigator"/>
  </dock>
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
    <item key="zoom-fit"/>
  </statusbar>
</ui>
