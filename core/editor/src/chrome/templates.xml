<!-- The welcome diagram, and diagrams to start from. -->
<ui version="1">
  <templates>
    <template key="welcome">
      <shape id="title" text="welcome-title" x="40" y="40" width="680" height="50" style="text;align=center;verticalAlign=middle;fontSize=30;fontStyle=1;fontColor=#1d2129;"/>
      <shape id="subtitle" text="welcome-subtitle" x="40" y="90" width="680" height="30" style="text;align=center;verticalAlign=middle;fontSize=14;fontColor=#646b78;"/>
      <shape id="idea" text="welcome-idea" x="40" y="190" width="110" height="50" style="rounded=1;arcSize=50;fillColor=#2563eb;strokeColor=none;fontColor=#ffffff;fontSize=14;fontStyle=1;"/>
      <shape id="drawn" text="welcome-drawn" x="200" y="160" width="170" height="110" style="rhombus;fontSize=14;strokeWidth=1.5;fontColor=#1d2129;fillColor=#fff3cf;strokeColor=#d9ac2e;"/>
      <shape id="open" text="welcome-open" x="440" y="180" width="130" height="70" style="rounded=1;absoluteArcSize=1;arcSize=16;fontSize=14;strokeWidth=1.5;fontColor=#1d2129;fillColor=#dbe8fe;strokeColor=#5b8def;"/>
      <shape id="add" text="welcome-add" x="210" y="330" width="150" height="70" style="rounded=1;absoluteArcSize=1;arcSize=16;fontSize=14;strokeWidth=1.5;fontColor=#1d2129;fillColor=#ebe2fb;strokeColor=#9672d9;"/>
      <shape id="connect" text="welcome-connect" x="440" y="330" width="130" height="70" style="rounded=1;absoluteArcSize=1;arcSize=16;fontSize=14;strokeWidth=1.5;fontColor=#1d2129;fillColor=#ebe2fb;strokeColor=#9672d9;"/>
      <shape id="share" text="welcome-share" x="620" y="255" width="100" height="70" style="rounded=1;absoluteArcSize=1;arcSize=16;fontSize=14;strokeWidth=1.5;fontColor=#1d2129;fillColor=#d9f2e1;strokeColor=#4fae72;"/>
      <edge source="idea" target="drawn" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;strokeWidth=1.5;fontSize=13;fontColor=#646b78;"/>
      <edge source="drawn" target="open" text="welcome-drawn-open" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;strokeWidth=1.5;fontSize=13;fontColor=#646b78;"/>
      <edge source="drawn" target="add" text="welcome-drawn-add" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;strokeWidth=1.5;fontSize=13;fontColor=#646b78;"/>
      <edge source="add" target="connect" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;strokeWidth=1.5;fontSize=13;fontColor=#646b78;"/>
      <edge source="open" target="share" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;strokeWidth=1.5;fontSize=13;fontColor=#646b78;exitX=1;exitY=0.5;entryX=0.5;entryY=0;"/>
      <edge source="connect" target="share" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;strokeWidth=1.5;fontSize=13;fontColor=#646b78;exitX=1;exitY=0.5;entryX=0.5;entryY=1;"/>
      <shape id="tip-type" text="welcome-tip-type" x="40" y="460" width="216" height="70" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#f4f5f7;strokeColor=none;fontSize=13;spacing=10;fontColor=#646b78;"/>
      <shape id="tip-find" text="welcome-tip-find" x="272" y="460" width="216" height="70" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#f4f5f7;strokeColor=none;fontSize=13;spacing=10;fontColor=#646b78;"/>
      <shape id="tip-safe" text="welcome-tip-safe" x="504" y="460" width="216" height="70" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#f4f5f7;strokeColor=none;fontSize=13;spacing=10;fontColor=#646b78;"/>
    </template>
    <template key="flowchart">
      <shape id="start" text="flowchart-start" x="140" y="40" width="120" height="40" style="rounded=1;arcSize=50;fillColor=#d9f2e1;strokeColor=#4fae72;"/>
      <shape id="request" text="flowchart-request" x="140" y="120" width="120" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#dbe8fe;strokeColor=#5b8def;"/>
      <shape id="check" text="flowchart-check" x="130" y="220" width="140" height="80" style="rhombus;fillColor=#fff3cf;strokeColor=#d9ac2e;"/>
      <shape id="ask" text="flowchart-ask" x="340" y="230" width="120" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#fde0df;strokeColor=#de6b66;"/>
      <shape id="work" text="flowchart-work" x="140" y="350" width="120" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#dbe8fe;strokeColor=#5b8def;"/>
      <shape id="end" text="flowchart-end" x="140" y="450" width="120" height="40" style="rounded=1;arcSize=50;fillColor=#d9f2e1;strokeColor=#4fae72;"/>
      <edge source="start" target="request" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="request" target="check" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="check" target="work" text="flowchart-check-work" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="check" target="ask" text="flowchart-check-ask" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="ask" target="request" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;exitX=0.5;exitY=0;entryX=1;entryY=0.5;"/>
      <edge source="work" target="end" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
    </template>
    <template key="swimlanes">
      <shape id="pool" text="swimlanes-pool" x="40" y="40" width="640" height="360" style="swimlane;childLayout=stackLayout;resizeParent=1;resizeParentMax=0;horizontal=0;horizontalStack=0;startSize=26;fillColor=#f4f5f7;strokeColor=#aab0bb;">
        <shape id="customer" text="swimlanes-customer" x="26" y="0" width="614" height="120" style="swimlane;horizontal=0;startSize=26;fillColor=#f4f5f7;strokeColor=#aab0bb;">
          <shape id="order" text="swimlanes-order" x="60" y="35" width="110" height="50" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#dbe8fe;strokeColor=#5b8def;"/>
          <shape id="receive" text="swimlanes-receive" x="480" y="35" width="110" height="50" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#d9f2e1;strokeColor=#4fae72;"/>
        </shape>
        <shape id="sales" text="swimlanes-sales" x="26" y="120" width="614" height="120" style="swimlane;horizontal=0;startSize=26;fillColor=#f4f5f7;strokeColor=#aab0bb;">
          <shape id="confirm" text="swimlanes-confirm" x="180" y="35" width="110" height="50" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#fff3cf;strokeColor=#d9ac2e;"/>
        </shape>
        <shape id="warehouse" text="swimlanes-warehouse" x="26" y="240" width="614" height="120" style="swimlane;horizontal=0;startSize=26;fillColor=#f4f5f7;strokeColor=#aab0bb;">
          <shape id="ship" text="swimlanes-ship" x="330" y="35" width="110" height="50" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#ebe2fb;strokeColor=#9672d9;"/>
        </shape>
      </shape>
      <edge source="order" target="confirm" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="confirm" target="ship" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="ship" target="receive" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
    </template>
    <template key="organization">
      <shape id="head" text="organization-head" x="260" y="40" width="140" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#dbe8fe;strokeColor=#5b8def;"/>
      <shape id="product" text="organization-product" x="40" y="160" width="140" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#ebe2fb;strokeColor=#9672d9;"/>
      <edge source="head" target="product" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;endArrow=none;exitX=0.5;exitY=1;entryX=0.5;entryY=0;"/>
      <shape id="product-team" text="organization-product-team" x="40" y="280" width="140" height="50" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#f4f5f7;strokeColor=#aab0bb;"/>
      <edge source="product" target="product-team" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;endArrow=none;exitX=0.5;exitY=1;entryX=0.5;entryY=0;"/>
      <shape id="sales" text="organization-sales" x="260" y="160" width="140" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#ebe2fb;strokeColor=#9672d9;"/>
      <edge source="head" target="sales" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;endArrow=none;exitX=0.5;exitY=1;entryX=0.5;entryY=0;"/>
      <shape id="sales-team" text="organization-product-team" x="260" y="280" width="140" height="50" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#f4f5f7;strokeColor=#aab0bb;"/>
      <edge source="sales" target="sales-team" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;endArrow=none;exitX=0.5;exitY=1;entryX=0.5;entryY=0;"/>
      <shape id="operations" text="organization-operations" x="480" y="160" width="140" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#ebe2fb;strokeColor=#9672d9;"/>
      <edge source="head" target="operations" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;endArrow=none;exitX=0.5;exitY=1;entryX=0.5;entryY=0;"/>
      <shape id="operations-team" text="organization-product-team" x="480" y="280" width="140" height="50" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#f4f5f7;strokeColor=#aab0bb;"/>
      <edge source="operations" target="operations-team" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;endArrow=none;exitX=0.5;exitY=1;entryX=0.5;entryY=0;"/>
    </template>
    <template key="architecture">
      <shape id="user" text="architecture-user" x="40" y="150" width="30" height="60" style="shape=umlActor;verticalLabelPosition=bottom;verticalAlign=top;fillColor=#f4f5f7;strokeColor=#aab0bb;"/>
      <shape id="app" text="architecture-app" x="140" y="150" width="120" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#dbe8fe;strokeColor=#5b8def;"/>
      <shape id="backend" text="architecture-backend" x="320" y="40" width="360" height="280" style="swimlane;startSize=26;rounded=1;arcSize=6;fillColor=#f4f5f7;strokeColor=#aab0bb;">
        <shape id="api" text="architecture-api" x="30" y="110" width="120" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#ebe2fb;strokeColor=#9672d9;"/>
        <shape id="database" text="architecture-database" x="240" y="50" width="80" height="80" style="shape=cylinder3;boundedLbl=1;size=12;fillColor=#d9f2e1;strokeColor=#4fae72;"/>
        <shape id="worker" text="architecture-worker" x="220" y="190" width="120" height="60" style="rounded=1;absoluteArcSize=1;arcSize=16;fillColor=#fff3cf;strokeColor=#d9ac2e;"/>
      </shape>
      <edge source="user" target="app" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="app" target="api" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="api" target="database" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="api" target="worker" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
      <edge source="worker" target="database" style="edgeStyle=orthogonalEdgeStyle;rounded=1;strokeColor=#6b7280;"/>
    </template>
    <template key="data-model">
      <shape id="customer" text="data-model-customer" x="40" y="40" width="150" height="106" style="swimlane;childLayout=stackLayout;horizontalStack=0;resizeParent=1;resizeParentMax=0;startSize=28;fillColor=#dbe8fe;strokeColor=#5b8def;">
        <shape id="customer-number" text="data-model-customer-number" x="0" y="28" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape id="customer-name" text="data-model-customer-name" x="0" y="54" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape id="customer-address" text="data-model-customer-address" x="0" y="80" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
      </shape>
      <shape id="order" text="data-model-order" x="280" y="140" width="150" height="106" style="swimlane;childLayout=stackLayout;horizontalStack=0;resizeParent=1;resizeParentMax=0;startSize=28;fillColor=#d9f2e1;strokeColor=#4fae72;">
        <shape id="order-number" text="data-model-customer-number" x="0" y="28" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape id="order-date" text="data-model-order-date" x="0" y="54" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape id="order-status" text="data-model-order-status" x="0" y="80" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
      </shape>
      <shape id="product" text="data-model-product" x="520" y="40" width="150" height="106" style="swimlane;childLayout=stackLayout;horizontalStack=0;resizeParent=1;resizeParentMax=0;startSize=28;fillColor=#fff3cf;strokeColor=#d9ac2e;">
        <shape id="product-number" text="data-model-customer-number" x="0" y="28" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape id="product-name" text="data-model-customer-name" x="0" y="54" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape id="product-price" text="data-model-product-price" x="0" y="80" width="150" height="26" style="text;align=left;verticalAlign=middle;spacingLeft=6;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
      </shape>
      <edge source="customer" target="order" style="edgeStyle=entityRelationEdgeStyle;strokeColor=#6b7280;startArrow=ERmandOne;endArrow=ERmany;"/>
      <edge source="order" target="product" style="edgeStyle=entityRelationEdgeStyle;strokeColor=#6b7280;startArrow=ERmany;endArrow=ERmany;"/>
    </template>
    <template key="mind-map">
      <shape id="topic" text="mind-map-topic" x="270" y="150" width="160" height="80" style="ellipse;fontSize=16;fontStyle=1;fillColor=#dbe8fe;strokeColor=#5b8def;"/>
      <shape id="why" text="mind-map-why" x="40" y="50" width="120" height="50" style="rounded=1;arcSize=50;fillColor=#d9f2e1;strokeColor=#4fae72;"/>
      <edge source="topic" target="why" style="edgeStyle=entityRelationEdgeStyle;curved=1;endArrow=none;strokeWidth=2;strokeColor=#4fae72;"/>
      <shape id="who" text="mind-map-who" x="40" y="280" width="120" height="50" style="rounded=1;arcSize=50;fillColor=#fff3cf;strokeColor=#d9ac2e;"/>
      <edge source="topic" target="who" style="edgeStyle=entityRelationEdgeStyle;curved=1;endArrow=none;strokeWidth=2;strokeColor=#d9ac2e;"/>
      <shape id="what" text="mind-map-what" x="540" y="50" width="120" height="50" style="rounded=1;arcSize=50;fillColor=#ebe2fb;strokeColor=#9672d9;"/>
      <edge source="topic" target="what" style="edgeStyle=entityRelationEdgeStyle;curved=1;endArrow=none;strokeWidth=2;strokeColor=#9672d9;"/>
      <shape id="when" text="mind-map-when" x="540" y="280" width="120" height="50" style="rounded=1;arcSize=50;fillColor=#fde0df;strokeColor=#de6b66;"/>
      <edge source="topic" target="when" style="edgeStyle=entityRelationEdgeStyle;curved=1;endArrow=none;strokeWidth=2;strokeColor=#de6b66;"/>
    </template>
  </templates>
</ui>
