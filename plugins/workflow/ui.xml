<!-- A workflow editor: one document, a few menus, six shapes. -->
<ui version="1" single-document="true">
  <menubar replace="true">
    <menu key="file">
      <item key="new"/>
      <item key="open"/>
      <separator/>
      <item key="save"/>
      <item key="save-as"/>
      <item key="export"/>
      <item key="print"/>
      <separator/>
      <item key="quit"/>
    </menu>
    <menu key="edit">
      <item key="undo"/>
      <item key="redo"/>
      <separator/>
      <item key="cut"/>
      <item key="copy"/>
      <item key="paste"/>
      <item key="duplicate"/>
      <item key="delete"/>
      <separator/>
      <item key="edit-data"/>
    </menu>
    <menu key="workflow">
      <item key="add-workflow-start"/>
      <item key="add-workflow-activity"/>
      <item key="add-workflow-service"/>
      <item key="add-workflow-decision"/>
      <item key="add-workflow-bar"/>
      <item key="add-workflow-end"/>
      <separator/>
      <item key="validate-workflow"/>
      <item key="total-workflow-time"/>
    </menu>
    <menu key="view">
      <item key="zoom-in"/>
      <item key="zoom-out"/>
      <item key="fit-diagram"/>
      <separator/>
      <item key="panel-shapes"/>
      <item key="panel-navigator"/>
      <item key="panel-console"/>
      <separator/>
      <item key="languages"/>
    </menu>
  </menubar>
  <toolbar replace="true">
    <item key="panel-shapes"/>
    <separator/>
    <item key="undo"/>
    <item key="redo"/>
    <separator/>
    <item key="toolbox"/>
    <separator/>
    <item key="edit-data"/>
    <item key="delete"/>
    <item key="spacer"/>
    <item key="validate-workflow"/>
  </toolbar>
  <toolbox replace="true">
    <item key="tool-select"/>
    <item key="tool-pan"/>
    <item key="tool-connect"/>
    <item key="tool-note"/>
  </toolbox>
  <statusbar><item key="pages" remove="true"/></statusbar>
  <dock key="left"><item key="steps" remove="true"/></dock>
  <dock key="right" remove="true"/>
  <dock key="bottom" open="console" size="130"><item key="shell" remove="true"/></dock>
  <context-menu key="vertex" replace="true">
    <item key="edit-data"/>
    <separator/>
    <item key="cut"/>
    <item key="copy"/>
    <item key="duplicate"/>
    <separator/>
    <item key="delete"/>
  </context-menu>
  <context-menu key="shapes" remove="true"/>
  <palette replace="true">
    <section key="workflow" open="true">
      <shape key="workflow-start" type="workflow-start" width="40" height="40" text="shape-workflow-start" style="ellipse;aspect=fixed;fillColor=#2f9e5b;strokeColor=#1d6b3c;verticalLabelPosition=top;verticalAlign=bottom;"/>
      <shape key="workflow-activity" type="workflow-activity" width="150" height="60" text="shape-workflow-activity" style="shape=label;rounded=1;arcSize=14;strokeWidth=2;image=img/workflow/person.svg;imageWidth=22;imageHeight=22;imageAlign=left;imageVerticalAlign=middle;spacingLeft=30;fillColor=#eaf1ff;strokeColor=#3b6fd4;"/>
      <shape key="workflow-service" type="workflow-service" width="150" height="60" text="shape-workflow-service" style="shape=label;rounded=1;arcSize=14;strokeWidth=2;image=img/workflow/gear.svg;imageWidth=22;imageHeight=22;imageAlign=left;imageVerticalAlign=middle;spacingLeft=30;fillColor=#f4efff;strokeColor=#7a52c7;"/>
      <shape key="workflow-decision" type="workflow-decision" width="130" height="80" text="shape-workflow-decision" style="rhombus;strokeWidth=2;fillColor=#fff6dc;strokeColor=#c8941a;"/>
      <shape key="workflow-bar" type="workflow-bar" width="160" height="10" style="shape=mxgraph.workflow.bar;fillColor=#30343b;strokeColor=none;verticalLabelPosition=bottom;verticalAlign=top;"/>
      <shape key="workflow-end" type="workflow-end" width="40" height="40" text="shape-workflow-end" style="ellipse;shape=endState;aspect=fixed;fillColor=#c9372c;strokeColor=#c9372c;strokeWidth=2;verticalLabelPosition=bottom;verticalAlign=top;"/>
    </section>
  </palette>
  <templates replace="true">
    <template key="welcome">
      <shape id="start" x="220" y="40" type="workflow-start" width="40" height="40" text="shape-workflow-start" style="ellipse;aspect=fixed;fillColor=#2f9e5b;strokeColor=#1d6b3c;verticalLabelPosition=top;verticalAlign=bottom;"/>
      <shape id="request" x="165" y="110" type="workflow-activity" width="150" height="60" text="workflow-sample-request" style="shape=label;rounded=1;arcSize=14;strokeWidth=2;image=img/workflow/person.svg;imageWidth=22;imageHeight=22;imageAlign=left;imageVerticalAlign=middle;spacingLeft=30;fillColor=#eaf1ff;strokeColor=#3b6fd4;"/>
      <shape id="approved" x="175" y="200" type="workflow-decision" width="130" height="80" text="workflow-sample-approved" style="rhombus;strokeWidth=2;fillColor=#fff6dc;strokeColor=#c8941a;"/>
      <shape id="fork" x="160" y="330" type="workflow-bar" width="160" height="10" style="shape=mxgraph.workflow.bar;fillColor=#30343b;strokeColor=none;verticalLabelPosition=bottom;verticalAlign=top;"/>
      <shape id="pay" x="65" y="380" type="workflow-service" width="150" height="60" text="workflow-sample-pay" style="shape=label;rounded=1;arcSize=14;strokeWidth=2;image=img/workflow/gear.svg;imageWidth=22;imageHeight=22;imageAlign=left;imageVerticalAlign=middle;spacingLeft=30;fillColor=#f4efff;strokeColor=#7a52c7;"/>
      <shape id="ship" x="265" y="380" type="workflow-activity" width="150" height="60" text="workflow-sample-ship" style="shape=label;rounded=1;arcSize=14;strokeWidth=2;image=img/workflow/person.svg;imageWidth=22;imageHeight=22;imageAlign=left;imageVerticalAlign=middle;spacingLeft=30;fillColor=#eaf1ff;strokeColor=#3b6fd4;"/>
      <shape id="join" x="160" y="480" type="workflow-bar" width="160" height="10" style="shape=mxgraph.workflow.bar;fillColor=#30343b;strokeColor=none;verticalLabelPosition=bottom;verticalAlign=top;"/>
      <shape id="end" x="220" y="530" type="workflow-end" width="40" height="40" text="shape-workflow-end" style="ellipse;shape=endState;aspect=fixed;fillColor=#c9372c;strokeColor=#c9372c;strokeWidth=2;verticalLabelPosition=bottom;verticalAlign=top;"/>
      <edge source="start" target="request" style="edgeStyle=orthogonalEdgeStyle;"/>
      <edge source="request" target="approved" style="edgeStyle=orthogonalEdgeStyle;"/>
      <edge source="approved" target="fork" text="workflow-sample-yes" style="edgeStyle=orthogonalEdgeStyle;"/>
      <edge source="approved" target="request" text="workflow-sample-no" points="360,240 360,140" style="edgeStyle=orthogonalEdgeStyle;exitX=1;exitY=0.5;entryX=1;entryY=0.5;"/>
      <edge source="fork" target="pay" style="edgeStyle=orthogonalEdgeStyle;exitX=0.25;exitY=1;entryX=0.5;entryY=0;"/>
      <edge source="fork" target="ship" style="edgeStyle=orthogonalEdgeStyle;exitX=0.75;exitY=1;entryX=0.5;entryY=0;"/>
      <edge source="pay" target="join" style="edgeStyle=orthogonalEdgeStyle;exitX=0.5;exitY=1;entryX=0.25;entryY=0;"/>
      <edge source="ship" target="join" style="edgeStyle=orthogonalEdgeStyle;exitX=0.5;exitY=1;entryX=0.75;entryY=0;"/>
      <edge source="join" target="end" style="edgeStyle=orthogonalEdgeStyle;"/>
    </template>
  </templates>
  <cell-types>
    <cell-type key="workflow-activity" label="shape-workflow-activity" dialog="true">
      <property key="performer"/>
      <property key="hours" type="number" min="0" default="1"/>
      <property key="priority" type="choice" default="normal">
        <option key="low"/>
        <option key="normal"/>
        <option key="high"/>
      </property>
      <property key="instructions" type="multiline"/>
    </cell-type>
    <cell-type key="workflow-service" label="shape-workflow-service" dialog="true">
      <property key="application"/>
      <property key="hours" type="number" min="0" default="0"/>
      <property key="retries" type="integer" min="0" max="10" default="3"/>
      <property key="asynchronous" type="boolean" default="0"/>
    </cell-type>
  </cell-types>
</ui>
