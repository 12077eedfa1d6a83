<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/vnd.jgraph.mxfile">
    <comment>draw.io diagram</comment>
    <sub-class-of type="application/xml"/>
    <icon name="edgewise"/>
    <glob pattern="*.drawio"/>
    <glob pattern="*.dio"/>
    <magic priority="60"><match type="string" offset="0:64" value="&lt;mxfile"/></magic>
  </mime-type>
</mime-info>
