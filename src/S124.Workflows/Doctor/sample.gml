<?xml version="1.0" encoding="UTF-8"?>
<Dataset xmlns="http://www.iho.int/S124/gml/2.0" xmlns:S100="http://www.iho.int/s100gml/5.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink" gml:id="dataset">
  <gml:boundedBy>
    <gml:Envelope srsName="http://www.opengis.net/def/crs/EPSG/0/4326">
      <gml:lowerCorner>57.5 1.5</gml:lowerCorner>
      <gml:upperCorner>57.7 1.7</gml:upperCorner>
    </gml:Envelope>
  </gml:boundedBy>
  <S100:DatasetIdentificationInformation>
    <S100:encodingSpecification>S-100 Part 10b</S100:encodingSpecification>
    <S100:encodingSpecificationEdition>1.0</S100:encodingSpecificationEdition>
    <S100:productIdentifier>S-124</S100:productIdentifier>
    <S100:productEdition>2.0.0</S100:productEdition>
    <S100:applicationProfile>1</S100:applicationProfile>
    <S100:datasetFileIdentifier>124XX00DOCTOR.GML</S100:datasetFileIdentifier>
    <S100:datasetTitle>NAVAREA I 1/26</S100:datasetTitle>
    <S100:datasetReferenceDate>2026-01-01</S100:datasetReferenceDate>
    <S100:datasetLanguage>eng</S100:datasetLanguage>
    <S100:datasetTopicCategory>oceans</S100:datasetTopicCategory>
    <S100:datasetPurpose>base</S100:datasetPurpose>
    <S100:updateNumber>0</S100:updateNumber>
  </S100:DatasetIdentificationInformation>
  <members>
    <NavwarnPreamble gml:id="preamble">
      <generalArea>
        <locationName>
          <language>eng</language>
          <text>North Sea</text>
        </locationName>
      </generalArea>
      <messageSeriesIdentifier>
        <agencyResponsibleForProduction>XX</agencyResponsibleForProduction>
        <nameOfSeries>NAVAREA I</nameOfSeries>
        <warningNumber>1</warningNumber>
        <warningType code="4">NAVAREA Navigational Warning</warningType>
        <year>2026</year>
      </messageSeriesIdentifier>
      <intService>true</intService>
      <navwarnTypeGeneral code="1">Aids to Navigation Changes</navwarnTypeGeneral>
      <publicationTime>2026-01-01T00:00:00Z</publicationTime>
    </NavwarnPreamble>
    <NavwarnPart gml:id="part">
      <warningInformation>
        <information>
          <language>eng</language>
          <text>Test only, not for navigation. Light buoy in 57-36.0N 001-36.0E unlit.</text>
        </information>
      </warningInformation>
      <header xlink:href="#preamble" xlink:title="WarningPreambleContent" xlink:arcrole="http://www.iho.int/S124/roles/header"/>
      <geometry>
        <S100:pointProperty>
          <S100:Point gml:id="point">
            <gml:pos>57.6 1.6</gml:pos>
          </S100:Point>
        </S100:pointProperty>
      </geometry>
    </NavwarnPart>
  </members>
</Dataset>
