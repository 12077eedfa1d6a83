<ui version="1">
  <palette>
    <section key="work" open="true" before="general">
      <shape key="task" type="task" width="140" height="60" value="Task" style="rounded=1;"/>
    </section>
  </palette>
  <cell-types>
    <cell-type key="task" dialog="true">
      <property key="owner" required="true"/>
      <property key="days" type="integer" min="1" max="30" default="5"/>
      <property key="state" type="choice" default="open"><option key="open"/><option key="done"/></property>
    </cell-type>
  </cell-types>
</ui>
