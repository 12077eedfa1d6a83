<!-- The shape palette. -->
<ui version="1">
  <palette>
    <section key="general" open="true">
      <shape key="rectangle" style="rounded=0;"/>
      <shape key="rounded" style="rounded=1;"/>
      <shape key="text" width="60" height="30" text="sample-text" style="text;align=center;verticalAlign=middle;"/>
      <shape key="ellipse" width="120" height="80" style="ellipse;"/>
      <shape key="square" width="80" height="80" style="aspect=fixed;"/>
      <shape key="circle" width="80" height="80" style="ellipse;aspect=fixed;"/>
      <shape key="diamond" width="80" height="80" style="rhombus;"/>
      <shape key="parallelogram" style="shape=parallelogram;perimeter=parallelogramPerimeter;fixedSize=1;"/>
      <shape key="hexagon" width="120" height="80" style="shape=hexagon;perimeter=hexagonPerimeter2;fixedSize=1;"/>
      <shape key="triangle" width="60" height="80" style="triangle;"/>
      <shape key="cylinder" width="60" height="80" style="shape=cylinder3;boundedLbl=1;backgroundOutline=1;size=15;"/>
      <shape key="cloud" width="120" height="80" style="ellipse;shape=cloud;"/>
      <shape key="document" width="120" height="80" style="shape=document;boundedLbl=1;"/>
      <shape key="note" width="80" height="100" style="shape=note;backgroundOutline=1;darkOpacity=0.05;size=20;"/>
      <shape key="card" width="80" height="100" style="shape=card;"/>
      <shape key="callout" width="120" height="80" style="shape=callout;perimeter=calloutPerimeter;"/>
      <shape key="step" width="120" height="80" style="shape=step;perimeter=stepPerimeter;fixedSize=1;"/>
      <shape key="trapezoid" style="shape=trapezoid;perimeter=trapezoidPerimeter;fixedSize=1;"/>
      <shape key="cube" width="120" height="80" style="shape=cube;boundedLbl=1;backgroundOutline=1;darkOpacity=0.05;darkOpacity2=0.1;"/>
      <shape key="actor" width="30" height="60" style="shape=umlActor;outlineConnect=0;verticalLabelPosition=bottom;verticalAlign=top;"/>
      <edge key="arrow" style="endArrow=classic;"/>
      <edge key="two-way" style="endArrow=classic;startArrow=classic;"/>
      <edge key="line" style="endArrow=none;"/>
      <edge key="dashed" style="endArrow=none;dashed=1;"/>
      <edge key="block" style="shape=flexArrow;endArrow=classic;"/>
    </section>
    <section key="flowchart" open="true">
      <shape key="terminator" width="120" height="40" style="rounded=1;arcSize=50;"/>
      <shape key="process" style="rounded=1;absoluteArcSize=1;arcSize=12;"/>
      <shape key="decision" width="120" height="80" style="rhombus;"/>
      <shape key="data" style="shape=parallelogram;perimeter=parallelogramPerimeter;fixedSize=1;"/>
      <shape key="subprocess" style="shape=process;backgroundOutline=1;"/>
      <shape key="database" width="60" height="60" style="shape=datastore;"/>
      <shape key="documents" width="88" height="60" style="shape=mxgraph.flowchart.multi-document;"/>
      <shape key="manual-input" style="shape=manualInput;size=20;"/>
      <shape key="manual-operation" style="shape=trapezoid;perimeter=trapezoidPerimeter;fixedSize=1;flipV=1;"/>
      <shape key="preparation" style="shape=hexagon;perimeter=hexagonPerimeter2;fixedSize=1;"/>
      <shape key="delay" width="100" height="60" style="shape=delay;"/>
      <shape key="stored-data" width="100" height="60" style="shape=dataStorage;fixedSize=1;"/>
      <shape key="internal-storage" width="80" height="80" style="shape=internalStorage;backgroundOutline=1;dx=15;dy=15;"/>
      <shape key="off-page" width="60" height="60" style="shape=offPageConnector;"/>
      <shape key="junction" width="60" height="60" style="shape=sumEllipse;perimeter=ellipsePerimeter;backgroundOutline=1;"/>
    </section>
    <section key="containers" open="true">
      <shape key="container" width="200" height="200" text="sample-title" style="swimlane;startSize=26;"/>
      <shape key="lane" width="360" height="140" text="sample-lane" style="swimlane;horizontal=0;startSize=26;"/>
      <shape key="pool" width="480" height="360" text="sample-pool" style="swimlane;childLayout=stackLayout;resizeParent=1;resizeParentMax=0;horizontal=0;horizontalStack=0;startSize=26;">
        <shape x="26" y="0" width="454" height="120" text="sample-lane" style="swimlane;horizontal=0;startSize=26;"/>
        <shape x="26" y="120" width="454" height="120" text="sample-lane" style="swimlane;horizontal=0;startSize=26;"/>
        <shape x="26" y="240" width="454" height="120" text="sample-lane" style="swimlane;horizontal=0;startSize=26;"/>
      </shape>
      <shape key="vertical-pool" width="480" height="400" text="sample-pool" style="swimlane;childLayout=stackLayout;resizeParent=1;resizeParentMax=0;startSize=26;">
        <shape x="0" y="26" width="160" height="374" text="sample-lane" style="swimlane;startSize=26;"/>
        <shape x="160" y="26" width="160" height="374" text="sample-lane" style="swimlane;startSize=26;"/>
        <shape x="320" y="26" width="160" height="374" text="sample-lane" style="swimlane;startSize=26;"/>
      </shape>
      <shape key="list" width="140" height="120" text="sample-title" style="swimlane;childLayout=stackLayout;horizontal=1;horizontalStack=0;resizeParent=1;resizeParentMax=0;resizeLast=0;collapsible=1;marginBottom=0;fontStyle=0;startSize=30;">
        <shape y="30" width="140" height="30" text="sample-item" style="text;align=left;verticalAlign=middle;spacingLeft=4;spacingRight=4;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape y="60" width="140" height="30" text="sample-item" style="text;align=left;verticalAlign=middle;spacingLeft=4;spacingRight=4;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape y="90" width="140" height="30" text="sample-item" style="text;align=left;verticalAlign=middle;spacingLeft=4;spacingRight=4;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
      </shape>
      <shape key="table" width="180" height="120" style="shape=table;startSize=0;container=1;collapsible=0;childLayout=tableLayout;">
        <shape y="0" width="180" height="40" style="shape=tableRow;horizontal=0;startSize=0;swimlaneHead=0;swimlaneBody=0;top=0;left=0;bottom=0;right=0;collapsible=0;dropTarget=0;fillColor=none;strokeColor=inherit;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;">
          <shape x="0" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
          <shape x="60" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
          <shape x="120" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
        </shape>
        <shape y="40" width="180" height="40" style="shape=tableRow;horizontal=0;startSize=0;swimlaneHead=0;swimlaneBody=0;top=0;left=0;bottom=0;right=0;collapsible=0;dropTarget=0;fillColor=none;strokeColor=inherit;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;">
          <shape x="0" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
          <shape x="60" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
          <shape x="120" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
        </shape>
        <shape y="80" width="180" height="40" style="shape=tableRow;horizontal=0;startSize=0;swimlaneHead=0;swimlaneBody=0;top=0;left=0;bottom=0;right=0;collapsible=0;dropTarget=0;fillColor=none;strokeColor=inherit;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;">
          <shape x="0" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
          <shape x="60" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
          <shape x="120" width="60" height="40" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
        </shape>
      </shape>
    </section>
    <section key="scratchpad"/>
    <section key="uml">
      <shape key="class" width="160" height="86" text="sample-class" style="swimlane;childLayout=stackLayout;horizontal=1;horizontalStack=0;resizeParent=1;resizeParentMax=0;resizeLast=0;collapsible=1;marginBottom=0;fontStyle=1;startSize=26;">
        <shape y="26" width="160" height="26" text="sample-field" style="text;align=left;verticalAlign=middle;spacingLeft=4;spacingRight=4;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape y="52" width="160" height="8" style="line;strokeWidth=1;fillColor=none;strokeColor=inherit;rotatable=0;points=[];"/>
        <shape y="60" width="160" height="26" text="sample-method" style="text;align=left;verticalAlign=middle;spacingLeft=4;spacingRight=4;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
      </shape>
      <shape key="use-case" width="140" height="70" style="ellipse;"/>
      <shape key="package" width="110" height="70" style="shape=folder;fontStyle=1;spacingTop=10;tabWidth=40;tabHeight=14;tabPosition=left;"/>
      <shape key="component" width="100" height="60" style="shape=module;align=left;spacingLeft=20;align=center;verticalAlign=top;"/>
      <shape key="node" width="160" height="110" style="shape=cube;size=10;direction=south;verticalAlign=top;align=left;spacingTop=8;spacingLeft=2;spacingRight=12;"/>
      <shape key="lifeline" width="100" height="300" text="sample-object" style="shape=umlLifeline;perimeter=lifelinePerimeter;container=1;dropTarget=0;collapsible=0;recursiveResize=0;outlineConnect=0;portConstraint=eastwest;"/>
      <shape key="activation" width="10" height="80" style="points=[];perimeter=orthogonalPerimeter;outlineConnect=0;portConstraint=eastwest;"/>
      <shape key="frame" width="300" height="200" text="sample-title" style="shape=umlFrame;pointerEvents=0;"/>
      <shape key="boundary" width="100" height="80" style="shape=umlBoundary;"/>
      <shape key="entity-object" width="80" height="80" style="ellipse;shape=umlEntity;"/>
      <shape key="control" width="70" height="80" style="ellipse;shape=umlControl;"/>
      <shape key="initial" width="30" height="30" style="ellipse;shape=startState;fillColor=#000000;"/>
      <shape key="final" width="30" height="30" style="ellipse;shape=endState;fillColor=#000000;"/>
      <shape key="state" width="120" height="40" style="rounded=1;arcSize=40;"/>
      <shape key="fork" width="120" height="6" style="fillColor=#000000;perimeter=orthogonalPerimeter;points=[];"/>
      <edge key="message" width="100" height="0" style="endArrow=block;verticalAlign=bottom;"/>
      <edge key="reply" width="100" height="0" style="endArrow=open;endSize=8;dashed=1;verticalAlign=bottom;"/>
      <edge key="inheritance" style="endArrow=block;endFill=0;endSize=12;"/>
      <edge key="realization" style="endArrow=block;endFill=0;endSize=12;dashed=1;"/>
      <edge key="dependency" style="endArrow=open;endSize=12;dashed=1;"/>
      <edge key="aggregation" style="endArrow=diamondThin;endFill=0;endSize=16;"/>
      <edge key="composition" style="endArrow=diamondThin;endFill=1;endSize=16;"/>
    </section>
    <section key="er">
      <shape key="entity" width="160" height="104" text="sample-entity" style="swimlane;childLayout=stackLayout;horizontal=1;horizontalStack=0;resizeParent=1;resizeParentMax=0;resizeLast=0;collapsible=1;marginBottom=0;fontStyle=1;startSize=26;">
        <shape y="26" width="160" height="26" text="sample-key" style="text;align=left;verticalAlign=middle;spacingLeft=4;spacingRight=4;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape y="52" width="160" height="26" text="sample-field" style="text;align=left;verticalAlign=middle;spacingLeft=4;spacingRight=4;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
        <shape y="78" width="160" height="26" text="sample-field" style="text;align=left;verticalAlign=middle;spacingLeft=4;spacingRight=4;overflow=hidden;rotatable=0;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;"/>
      </shape>
      <shape key="keyed-table" width="180" height="120" text="sample-entity" style="shape=table;startSize=30;container=1;collapsible=1;childLayout=tableLayout;fixedRows=1;rowLines=0;fontStyle=1;resizeLast=1;">
        <shape y="30" width="180" height="30" style="shape=tableRow;horizontal=0;startSize=0;swimlaneHead=0;swimlaneBody=0;top=0;left=0;right=0;bottom=1;collapsible=0;dropTarget=0;fillColor=none;strokeColor=inherit;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;">
          <shape x="0" width="30" height="30" value="PK" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;fontStyle=1;"/>
          <shape x="30" width="150" height="30" text="sample-key" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;align=left;spacingLeft=6;fontStyle=5;"/>
        </shape>
        <shape y="60" width="180" height="30" style="shape=tableRow;horizontal=0;startSize=0;swimlaneHead=0;swimlaneBody=0;top=0;left=0;right=0;bottom=0;collapsible=0;dropTarget=0;fillColor=none;strokeColor=inherit;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;">
          <shape x="0" width="30" height="30" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
          <shape x="30" width="150" height="30" text="sample-field" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;align=left;spacingLeft=6;"/>
        </shape>
        <shape y="90" width="180" height="30" style="shape=tableRow;horizontal=0;startSize=0;swimlaneHead=0;swimlaneBody=0;top=0;left=0;right=0;bottom=0;collapsible=0;dropTarget=0;fillColor=none;strokeColor=inherit;points=[[0,0.5],[1,0.5]];portConstraint=eastwest;">
          <shape x="0" width="30" height="30" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;"/>
          <shape x="30" width="150" height="30" text="sample-field" style="shape=partialRectangle;connectable=0;strokeColor=inherit;overflow=hidden;fillColor=none;top=0;left=0;bottom=0;right=0;pointerEvents=1;align=left;spacingLeft=6;"/>
        </shape>
      </shape>
      <shape key="weak-entity" width="100" height="40" style="shape=ext;margin=3;double=1;"/>
      <shape key="attribute" width="100" height="40" style="ellipse;"/>
      <shape key="multivalued" width="100" height="40" style="ellipse;shape=doubleEllipse;margin=3;"/>
      <shape key="relationship" style="rhombus;"/>
      <edge key="one-to-one" width="80" height="50" style="edgeStyle=entityRelationEdgeStyle;startArrow=ERmandOne;endArrow=ERmandOne;"/>
      <edge key="one-to-many" width="80" height="50" style="edgeStyle=entityRelationEdgeStyle;startArrow=ERmandOne;endArrow=ERoneToMany;"/>
      <edge key="one-to-any" width="80" height="50" style="edgeStyle=entityRelationEdgeStyle;startArrow=ERmandOne;endArrow=ERzeroToMany;endFill=0;"/>
      <edge key="many-to-many" width="80" height="50" style="edgeStyle=entityRelationEdgeStyle;startArrow=ERmany;endArrow=ERmany;"/>
    </section>
    <section key="bpmn">
      <shape key="start-event" width="50" height="50" style="shape=mxgraph.bpmn.event;perimeter=ellipsePerimeter;aspect=fixed;verticalLabelPosition=bottom;verticalAlign=top;outline=standard;symbol=general;"/>
      <shape key="message-event" width="50" height="50" style="shape=mxgraph.bpmn.event;perimeter=ellipsePerimeter;aspect=fixed;verticalLabelPosition=bottom;verticalAlign=top;outline=catching;symbol=message;"/>
      <shape key="timer-event" width="50" height="50" style="shape=mxgraph.bpmn.event;perimeter=ellipsePerimeter;aspect=fixed;verticalLabelPosition=bottom;verticalAlign=top;outline=catching;symbol=timer;"/>
      <shape key="end-event" width="50" height="50" style="shape=mxgraph.bpmn.event;perimeter=ellipsePerimeter;aspect=fixed;verticalLabelPosition=bottom;verticalAlign=top;outline=end;symbol=general;"/>
      <shape key="task" width="120" height="80" style="shape=mxgraph.bpmn.task;rectStyle=rounded;size=10;taskMarker=abstract;"/>
      <shape key="user-task" width="120" height="80" style="shape=mxgraph.bpmn.task;rectStyle=rounded;size=10;taskMarker=user;"/>
      <shape key="service-task" width="120" height="80" style="shape=mxgraph.bpmn.task;rectStyle=rounded;size=10;taskMarker=service;"/>
      <shape key="exclusive" width="50" height="50" style="shape=mxgraph.bpmn.gateway2;perimeter=rhombusPerimeter;outline=none;symbol=none;verticalLabelPosition=bottom;verticalAlign=top;gwType=exclusive;"/>
      <shape key="parallel" width="50" height="50" style="shape=mxgraph.bpmn.gateway2;perimeter=rhombusPerimeter;outline=none;symbol=none;verticalLabelPosition=bottom;verticalAlign=top;gwType=parallel;"/>
      <edge key="message-flow" style="dashed=1;dashPattern=8 4;startArrow=oval;startFill=0;endArrow=blockThin;endFill=0;"/>
    </section>
    <section key="basic" stencils="basic"/>
    <section key="arrows" stencils="arrows2 arrows"/>
    <section key="network" stencils="networks"/>
    <section key="aws" stencils="aws4" optional="true">
      <icons key="cloud" width="160" height="130" labelled="true" style="shape=mxgraph.aws4.group;grIcon=mxgraph.aws4.group_{};strokeColor=#232F3E;fontColor=#232F3E;fillColor=none;verticalAlign=top;align=left;spacingLeft=30;container=1;collapsible=0;pointerEvents=0;"
        names="AWS_Cloud=aws_cloud_alt"/>
      <icons key="region" width="160" height="130" labelled="true" style="shape=mxgraph.aws4.group;grIcon=mxgraph.aws4.group_{};strokeColor=#00A4A6;fontColor=#00A4A6;fillColor=none;dashed=1;verticalAlign=top;align=left;spacingLeft=30;container=1;collapsible=0;pointerEvents=0;"
        names="Region"/>
      <icons key="vpc" width="160" height="130" labelled="true" style="shape=mxgraph.aws4.group;grIcon=mxgraph.aws4.group_{};strokeColor=#8C4FFF;fontColor=#8C4FFF;fillColor=none;verticalAlign=top;align=left;spacingLeft=30;container=1;collapsible=0;pointerEvents=0;"
        names="VPC"/>
      <icons key="public" width="160" height="130" labelled="true" style="shape=mxgraph.aws4.group;grIcon=mxgraph.aws4.group_{};strokeColor=#7AA116;fontColor=#7AA116;fillColor=#F2F6E8;grStroke=0;verticalAlign=top;align=left;spacingLeft=30;container=1;collapsible=0;pointerEvents=0;"
        names="Public_subnet=security_group"/>
      <icons key="private" width="160" height="130" labelled="true" style="shape=mxgraph.aws4.group;grIcon=mxgraph.aws4.group_{};strokeColor=#00A4A6;fontColor=#00A4A6;fillColor=#E6F6F7;grStroke=0;verticalAlign=top;align=left;spacingLeft=30;container=1;collapsible=0;pointerEvents=0;"
        names="Private_subnet=security_group"/>
      <icons key="instances" width="160" height="130" labelled="true" style="shape=mxgraph.aws4.group;grIcon=mxgraph.aws4.group_{};strokeColor=#ED7100;fontColor=#ED7100;fillColor=none;verticalAlign=top;align=left;spacingLeft=30;container=1;collapsible=0;pointerEvents=0;"
        names="Auto_Scaling_group EC2_instance_contents"/>
      <icons key="premises" width="160" height="130" labelled="true" style="shape=mxgraph.aws4.group;grIcon=mxgraph.aws4.group_{};strokeColor=#7D8998;fontColor=#7D8998;fillColor=none;verticalAlign=top;align=left;spacingLeft=30;container=1;collapsible=0;pointerEvents=0;"
        names="Corporate_data_center"/>
      <icons key="compute" width="78" height="78" style="shape=mxgraph.aws4.resourceIcon;resIcon=mxgraph.aws4.{};fillColor=#ED7100;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;aspect=fixed;"
        names="EC2 Lambda Elastic_Beanstalk Batch Lightsail Outposts Auto_Scaling=auto_scaling2 ECS EKS ECR Fargate"/>
      <icons key="storage" width="78" height="78" style="shape=mxgraph.aws4.resourceIcon;resIcon=mxgraph.aws4.{};fillColor=#7AA116;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;aspect=fixed;"
        names="S3 Glacier EBS=elastic_block_store EFS=elastic_file_system FSx Storage_Gateway Backup Snowball IoT_Core
        Greengrass IoT_Analytics IoT_Events"/>
      <icons key="database" width="78" height="78" style="shape=mxgraph.aws4.resourceIcon;resIcon=mxgraph.aws4.{};fillColor=#C925D1;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;aspect=fixed;"
        names="RDS Aurora DynamoDB ElastiCache DocumentDB=documentdb_with_mongodb_compatibility Neptune Keyspaces Timestream
        Database_Migration_Service CodeCommit CodeBuild CodeDeploy CodePipeline CodeArtifact Cloud9 X-Ray=xray"/>
      <icons key="network" width="78" height="78" style="shape=mxgraph.aws4.resourceIcon;resIcon=mxgraph.aws4.{};fillColor=#8C4FFF;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;aspect=fixed;"
        names="VPC CloudFront Route_53 Elastic_Load_Balancing Direct_Connect Transit_Gateway Global_Accelerator
        PrivateLink=vpc_privatelink Site-to-Site_VPN=site_to_site_vpn Client_VPN App_Mesh Cloud_Map Athena
        Redshift EMR Glue Kinesis Kinesis_Data_Streams Kinesis_Data_Firehose Kinesis_Data_Analytics
        MSK=managed_streaming_for_kafka OpenSearch=elasticsearch_service Lake_Formation QuickSight"/>
      <icons key="integration" width="78" height="78" style="shape=mxgraph.aws4.resourceIcon;resIcon=mxgraph.aws4.{};fillColor=#E7157B;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;aspect=fixed;"
        names="API_Gateway SQS SNS EventBridge Step_Functions AppSync MQ AppFlow CloudWatch=cloudwatch_2 CloudFormation
        CloudTrail Config Systems_Manager Organizations Control_Tower Service_Catalog Trusted_Advisor"/>
      <icons key="security" width="78" height="78" style="shape=mxgraph.aws4.resourceIcon;resIcon=mxgraph.aws4.{};fillColor=#DD344C;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;aspect=fixed;"
        names="IAM=identity_and_access_management Cognito KMS=key_management_service Secrets_Manager
        Certificate_Manager=certificate_manager_3 WAF Shield GuardDuty Inspector Macie Security_Hub
        Network_Firewall Directory_Service Single_Sign-On=single_sign_on Amplify SES=simple_email_service
        Pinpoint Connect"/>
      <icons key="learning" width="78" height="78" style="shape=mxgraph.aws4.resourceIcon;resIcon=mxgraph.aws4.{};fillColor=#01A88D;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;aspect=fixed;"
        names="SageMaker Rekognition=rekognition_2 Comprehend Textract Transcribe Translate Polly Lex Kendra Personalize
        Forecast DataSync Transfer_Family Migration_Hub WorkSpaces"/>
    </section>
    <section key="azure" stencils="img/azure2 azure mscae" optional="true"/>
    <section key="gcp" stencils="gcp2" optional="true"/>
    <section key="kubernetes" stencils="kubernetes" optional="true">
      <icons key="resources" width="50" height="48" style="shape=mxgraph.kubernetes.icon;prIcon={};fillColor=#2875E2;strokeColor=#ffffff;verticalLabelPosition=bottom;verticalAlign=top;aspect=fixed;"
        names="Pod Deployment=deploy ReplicaSet=rs StatefulSet=sts DaemonSet=ds Job CronJob Service=svc Ingress=ing
        Endpoints=ep NetworkPolicy=netpol ConfigMap=cm Secret Volume=vol PersistentVolume=pv
        PersistentVolumeClaim=pvc StorageClass=sc Namespace=ns Node Control_plane=master API_server=api etcd
        Scheduler=sched Controller_manager=c_m kubelet kube-proxy=k_proxy HorizontalPodAutoscaler=hpa
        ResourceQuota=quota LimitRange=limits ServiceAccount=sa Role RoleBinding=rb ClusterRole=c_role
        ClusterRoleBinding=crb CustomResourceDefinition=crd User Group"/>
    </section>
    <section key="cisco" stencils="cisco cisco19 cisco_safe" optional="true"/>
    <section key="office" stencils="office" optional="true"/>
    <section key="rack" stencils="rack" optional="true"/>
    <section key="electrical" stencils="electrical" optional="true"/>
    <section key="process-engineering" stencils="pid fluid_power" optional="true"/>
    <section key="floorplan" stencils="floorplan" optional="true"/>
    <section key="mockups" stencils="mockup android ios7" optional="true"/>
    <section key="signs" stencils="signs" optional="true"/>
    <section key="web" stencils="webicons weblogos" optional="true"/>
    <section key="lean" stencils="lean_mapping" optional="true"/>
    <section key="eip" stencils="eip" optional="true"/>
    <section key="other" stencils="*" optional="true"/>
  </palette>
</ui>
