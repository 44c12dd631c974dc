<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>10.3</luceneMatchVersion>
  <directoryFactory name="DirectoryFactory" class="solr.NRTCachingDirectoryFactory"/>
  <query>
    <filterCache size="512" autowarmCount="8"/>
    <queryResultCache size="512" autowarmCount="0"/>
  </query>
  <requestHandler name="/select" class="solr.SearchHandler"/>
  <!-- PLUGINS -->
</config>
