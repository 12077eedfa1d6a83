<ui version="1">
  <menubar>
    <menu key="insert" remove="true"/>
    <menu key="mine" before="file"><item key="alarm"/><separator/><item key="tour"/></menu>
  </menubar>
  <toolbox replace="true"><item key="tool-select"/></toolbox>
</ui>
