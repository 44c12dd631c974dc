<?xml version="1.0" encoding="UTF-8"?>
<schema name="test" version="1.7">
  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="boolean" class="solr.BoolField"/>
  <fieldType name="pint" class="solr.IntPointField"/>
  <fieldType name="plong" class="solr.LongPointField"/>
  <fieldType name="pfloat" class="solr.FloatPointField"/>
  <fieldType name="pdouble" class="solr.DoublePointField"/>
  <fieldType name="pdate" class="solr.DatePointField"/>
  <fieldType name="location" class="solr.LatLonPointSpatialField" docValues="true"/>
  <fieldType name="vector" class="solr.DenseVectorField" vectorDimension="2"/>
  <fieldType name="path" class="solr.NestPathField"/>

  <uniqueKey>id</uniqueKey>
  <field name="id" type="string" required="true"/>
  <field name="_root_" type="string" stored="false"/>
  <field name="_nest_path_" type="path"/>
  <field name="_version_" type="plong" indexed="false" stored="false"/>
  <field name="price" type="pdouble"/>
  <field name="rating" type="pint" default="0"/>
  <field name="date" type="pdate"/>
  <field name="place" type="location" stored="true"/>
  <field name="tag" type="string"/>
  <field name="labels" type="string" multiValued="true"/>
  <field name="flag" type="boolean"/>
  <field name="stars" type="pfloat"/>
  <field name="bare" type="string" docValues="false"/>
  <field name="weight" type="pfloat" docValues="false"/>
  <field name="sizes" type="plong" multiValued="true"/>
  <field name="cost" type="pdouble" stored="false" useDocValuesAsStored="false"/>
  <field name="views" type="pint" indexed="false" stored="false" default="0"/>
  <field name="embedding" type="vector"/>
  <dynamicField name="*_dt" type="pdate"/>
  <copyField source="price" dest="cost"/>
  <!-- PLUGINS -->
</schema>
