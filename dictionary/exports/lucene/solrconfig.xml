<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.0</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>
  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
    <autoCommit>
      <maxTime>15000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <!-- The user's text as it is typed. With no operators, the ? of a question is no wildcard. -->
  <requestHandler name="/select" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="defType">simple</str>
      <str name="q.operators"></str>
      <str name="qf">WEIGHTED_FIELDS</str>
    </lst>
  </requestHandler>

  <!-- A query in Lucene's syntax, such as rasgos writes when it expands one. This field adds no synonyms to it. -->
  <requestHandler name="/expanded" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="defType">lucene</str>
      <str name="df">text</str>
    </lst>
  </requestHandler>
</config>
