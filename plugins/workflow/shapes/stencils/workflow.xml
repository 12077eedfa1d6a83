<shapes name="mxgraph.workflow">
  <shape name="bar" w="160" h="10" aspect="variable" strokewidth="inherit">
    <connections>
      <constraint x="0.25" y="0"/><constraint x="0.5" y="0"/><constraint x="0.75" y="0"/>
      <constraint x="0.25" y="1"/><constraint x="0.5" y="1"/><constraint x="0.75" y="1"/>
    </connections>
    <background><roundrect x="0" y="0" w="160" h="10" arcsize="40"/></background>
    <foreground><fillstroke/></foreground>
  </shape>
</shapes>
