<?xml version="1.0"?>
<S100_ExchangeCatalogue xmlns="http://www.iho.int/s100/xc/5.2" xmlns:se="http://www.iho.int/s100/se/5.2" xmlns:cit="http://standards.iso.org/iso/19115/-3/cit/2.0" xmlns:gco="http://standards.iso.org/iso/19115/-3/gco/1.0" xmlns:gcx="http://standards.iso.org/iso/19115/-3/gcx/1.0" xmlns:gex="http://standards.iso.org/iso/19115/-3/gex/1.0" xmlns:lan="http://standards.iso.org/iso/19115/-3/lan/1.0" xmlns:mcc="http://standards.iso.org/iso/19115/-3/mcc/1.0" xmlns:mco="http://standards.iso.org/iso/19115/-3/mco/1.0" xmlns:mmi="http://standards.iso.org/iso/19115/-3/mmi/1.0" xmlns:mri="http://standards.iso.org/iso/19115/-3/mri/1.0" xmlns:gml="http://www.opengis.net/gml/3.2" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <identifier>
    <identifier>FULL</identifier>
    <dateTime>2026-03-01T12:00:00Z</dateTime>
  </identifier>
  <contact>
    <organization>
      <gco:CharacterString>Office</gco:CharacterString>
    </organization>
    <phone>
      <cit:number>
        <gco:CharacterString>+0 1</gco:CharacterString>
      </cit:number>
      <cit:numberType>
        <cit:CI_TelephoneTypeCode codeList="http://example.org/codes" codeListValue="voice">voice</cit:CI_TelephoneTypeCode>
      </cit:numberType>
    </phone>
    <address>
      <cit:deliveryPoint>
        <gco:CharacterString>Quay 1</gco:CharacterString>
      </cit:deliveryPoint>
      <cit:city>
        <gco:CharacterString>Port</gco:CharacterString>
      </cit:city>
      <cit:country>
        <gco:CharacterString>XX</gco:CharacterString>
      </cit:country>
      <cit:electronicMailAddress>
        <gco:CharacterString>nw@example.org</gco:CharacterString>
      </cit:electronicMailAddress>
    </address>
  </contact>
  <productSpecification>
    <name>Chart</name>
    <version>2.0</version>
    <date>2025-01-01</date>
    <productIdentifier>S-101</productIdentifier>
    <number>1</number>
    <compliancyCategory>category4</compliancyCategory>
  </productSpecification>
  <defaultLocale>
    <lan:PT_Locale id="eng">
      <lan:language>
        <lan:LanguageCode codeList="http://example.org/codes" codeListValue="eng">eng</lan:LanguageCode>
      </lan:language>
      <lan:country>
        <lan:CountryCode codeList="http://example.org/codes" codeListValue="FR">FR</lan:CountryCode>
      </lan:country>
      <lan:characterEncoding>
        <lan:MD_CharacterSetCode codeList="http://example.org/codes" codeListValue="UTF-8">UTF-8</lan:MD_CharacterSetCode>
      </lan:characterEncoding>
    </lan:PT_Locale>
  </defaultLocale>
  <otherLocale>
    <lan:PT_Locale id="fra">
      <lan:language>
        <lan:LanguageCode codeList="http://example.org/codes" codeListValue="fra">fra</lan:LanguageCode>
      </lan:language>
      <lan:country>
        <lan:CountryCode codeList="http://example.org/codes" codeListValue="FR">FR</lan:CountryCode>
      </lan:country>
      <lan:characterEncoding>
        <lan:MD_CharacterSetCode codeList="http://example.org/codes" codeListValue="UTF-8">UTF-8</lan:MD_CharacterSetCode>
      </lan:characterEncoding>
    </lan:PT_Locale>
  </otherLocale>
  <exchangeCatalogueDescription xsi:type="lan:PT_FreeText_PropertyType">
    <gco:CharacterString>Test</gco:CharacterString>
    <lan:PT_FreeText>
      <lan:textGroup>
        <lan:LocalisedCharacterString locale="#fra">Essai</lan:LocalisedCharacterString>
      </lan:textGroup>
    </lan:PT_FreeText>
  </exchangeCatalogueDescription>
  <exchangeCatalogueComment gco:nilReason="missing"/>
  <certificates>
    <se:schemeAdministrator id="root"/>
    <se:certificate id="DS" issuer="root">AAAA</se:certificate>
  </certificates>
  <dataServerIdentifier>XX</dataServerIdentifier>
  <datasetDiscoveryMetadata>
    <S100_DatasetDiscoveryMetadata>
      <fileName>file:/S-101/DATASET_FILES/101XX00A.001</fileName>
      <description>
        <gcx:Anchor xlink:href="http://example.org/a">Sea</gcx:Anchor>
      </description>
      <datasetID>urn:mrn:x:1</datasetID>
      <compressionFlag>true</compressionFlag>
      <dataProtection>true</dataProtection>
      <protectionScheme>S100p15</protectionScheme>
      <digitalSignatureReference>ECDSA-384-SHA2</digitalSignatureReference>
      <digitalSignatureValue>
        <se:S100_SE_DigitalSignature id="s1" certificateRef="DS">AAAA</se:S100_SE_DigitalSignature>
      </digitalSignatureValue>
      <digitalSignatureValue>
        <se:S100_SE_SignatureOnData id="s2" certificateRef="DS" dataStatus="encrypted">AAAB</se:S100_SE_SignatureOnData>
      </digitalSignatureValue>
      <digitalSignatureValue>
        <se:S100_SE_SignatureOnSignature id="s3" certificateRef="DS" signatureRef="s2">AAAC</se:S100_SE_SignatureOnSignature>
      </digitalSignatureValue>
      <copyright>true</copyright>
      <classification>
        <mco:MD_ClassificationCode codeList="http://example.org/codes" codeListValue="unclassified">unclassified</mco:MD_ClassificationCode>
      </classification>
      <purpose>update</purpose>
      <notForNavigation>true</notForNavigation>
      <specificUsage>
        <mri:MD_Usage>
          <mri:specificUsage>
            <gco:CharacterString>Test</gco:CharacterString>
          </mri:specificUsage>
          <mri:userDeterminedLimitations>
            <gco:CharacterString>None</gco:CharacterString>
          </mri:userDeterminedLimitations>
        </mri:MD_Usage>
      </specificUsage>
      <editionNumber>1</editionNumber>
      <updateNumber>1</updateNumber>
      <updateApplicationDate>2026-03</updateApplicationDate>
      <referenceID>urn:mrn:x:0</referenceID>
      <issueDate>2026-03-01</issueDate>
      <issueTime>10:00:00Z</issueTime>
      <boundingBox>
        <gex:extentTypeCode>
          <gco:Boolean>1</gco:Boolean>
        </gex:extentTypeCode>
        <gex:westBoundLongitude>
          <gco:Decimal>1</gco:Decimal>
        </gex:westBoundLongitude>
        <gex:eastBoundLongitude>
          <gco:Decimal>2.5</gco:Decimal>
        </gex:eastBoundLongitude>
        <gex:southBoundLatitude>
          <gco:Decimal>-3</gco:Decimal>
        </gex:southBoundLatitude>
        <gex:northBoundLatitude>
          <gco:Decimal>4</gco:Decimal>
        </gex:northBoundLatitude>
      </boundingBox>
      <temporalExtent>
        <timeInstantBegin>2026-03-01T00:00:00Z</timeInstantBegin>
        <timeInstantEnd>2026-03-02T24:00:00Z</timeInstantEnd>
      </temporalExtent>
      <productSpecification>
        <name>Chart</name>
        <version>2.0</version>
        <date>2025-01-01</date>
        <productIdentifier>S-101</productIdentifier>
        <number>1</number>
        <compliancyCategory>category4</compliancyCategory>
      </productSpecification>
      <producingAgency>
        <cit:CI_Responsibility id="agency">
          <cit:role>
            <cit:CI_RoleCode codeList="http://example.org/codes" codeListValue="originator">originator</cit:CI_RoleCode>
          </cit:role>
          <cit:extent>
            <gex:EX_Extent>
              <gex:geographicElement>
                <gex:EX_GeographicBoundingBox>
                  <gex:westBoundLongitude>
                    <gco:Decimal>1</gco:Decimal>
                  </gex:westBoundLongitude>
                  <gex:eastBoundLongitude>
                    <gco:Decimal>2.5</gco:Decimal>
                  </gex:eastBoundLongitude>
                  <gex:southBoundLatitude>
                    <gco:Decimal>-3</gco:Decimal>
                  </gex:southBoundLatitude>
                  <gex:northBoundLatitude>
                    <gco:Decimal>4</gco:Decimal>
                  </gex:northBoundLatitude>
                </gex:EX_GeographicBoundingBox>
              </gex:geographicElement>
            </gex:EX_Extent>
          </cit:extent>
          <cit:party>
            <cit:CI_Organisation>
              <cit:name>
                <gco:CharacterString>Office</gco:CharacterString>
              </cit:name>
              <cit:contactInfo>
                <cit:CI_Contact>
                  <cit:phone>
                    <cit:CI_Telephone>
                      <cit:number>
                        <gco:CharacterString>+0 1</gco:CharacterString>
                      </cit:number>
                      <cit:numberType>
                        <cit:CI_TelephoneTypeCode codeList="http://example.org/codes" codeListValue="voice">voice</cit:CI_TelephoneTypeCode>
                      </cit:numberType>
                    </cit:CI_Telephone>
                  </cit:phone>
                  <cit:address>
                    <cit:CI_Address>
                      <cit:deliveryPoint>
                        <gco:CharacterString>Quay 1</gco:CharacterString>
                      </cit:deliveryPoint>
                      <cit:city>
                        <gco:CharacterString>Port</gco:CharacterString>
                      </cit:city>
                      <cit:country>
                        <gco:CharacterString>XX</gco:CharacterString>
                      </cit:country>
                      <cit:electronicMailAddress>
                        <gco:CharacterString>nw@example.org</gco:CharacterString>
                      </cit:electronicMailAddress>
                    </cit:CI_Address>
                  </cit:address>
                  <cit:onlineResource>
                    <cit:CI_OnlineResource>
                      <cit:linkage>
                        <gco:CharacterString>http://example.org</gco:CharacterString>
                      </cit:linkage>
                      <cit:function>
                        <cit:CI_OnLineFunctionCode codeList="http://example.org/codes" codeListValue="download">download</cit:CI_OnLineFunctionCode>
                      </cit:function>
                    </cit:CI_OnlineResource>
                  </cit:onlineResource>
                  <cit:hoursOfService>
                    <gco:CharacterString>24</gco:CharacterString>
                  </cit:hoursOfService>
                </cit:CI_Contact>
              </cit:contactInfo>
              <cit:partyIdentifier>
                <mcc:MD_Identifier>
                  <mcc:authority>
                    <cit:CI_Citation>
                      <cit:title>
                        <gco:CharacterString>Register</gco:CharacterString>
                      </cit:title>
                      <cit:editionDate>
                        <gco:DateTime>2026-01-01T00:00:00</gco:DateTime>
                      </cit:editionDate>
                    </cit:CI_Citation>
                  </mcc:authority>
                  <mcc:code>
                    <gco:CharacterString>XX00</gco:CharacterString>
                  </mcc:code>
                </mcc:MD_Identifier>
              </cit:partyIdentifier>
              <cit:logo>
                <mcc:MD_BrowseGraphic>
                  <mcc:fileName>
                    <gco:CharacterString>logo.png</gco:CharacterString>
                  </mcc:fileName>
                </mcc:MD_BrowseGraphic>
              </cit:logo>
              <cit:individual>
                <cit:CI_Individual>
                  <cit:positionName>
                    <gco:CharacterString>Duty officer</gco:CharacterString>
                  </cit:positionName>
                </cit:CI_Individual>
              </cit:individual>
            </cit:CI_Organisation>
          </cit:party>
        </cit:CI_Responsibility>
      </producingAgency>
      <producerCode>XX00</producerCode>
      <encodingFormat>ISO/IEC 8211</encodingFormat>
      <dataCoverage>
        <boundingPolygon>
          <gex:polygon>
            <gml:Polygon gml:id="p" srsName="urn:ogc:def:crs:EPSG::4326">
              <gml:exterior>
                <gml:LinearRing>
                  <gml:posList>0 0 0 1 1 1 0 0</gml:posList>
                </gml:LinearRing>
              </gml:exterior>
            </gml:Polygon>
          </gex:polygon>
        </boundingPolygon>
        <temporalExtent>
          <timeInstantBegin>2026-03-01T00:00:00Z</timeInstantBegin>
          <timeInstantEnd>2026-03-02T24:00:00Z</timeInstantEnd>
        </temporalExtent>
        <optimumDisplayScale>2</optimumDisplayScale>
        <maximumDisplayScale>1</maximumDisplayScale>
        <minimumDisplayScale>3</minimumDisplayScale>
        <approximateGridResolution>5.0</approximateGridResolution>
      </dataCoverage>
      <comment>
        <gco:CharacterString>None</gco:CharacterString>
      </comment>
      <metadataPointOfContact xlink:href="#agency"/>
      <metadataDateStamp>2026-03-01</metadataDateStamp>
      <replacedData>false</replacedData>
      <dataReplacement>101XX00B</dataReplacement>
      <navigationPurpose>port</navigationPurpose>
      <navigationPurpose>transit</navigationPurpose>
      <navigationPurpose>overview</navigationPurpose>
      <resourceMaintenance>
        <mmi:MD_MaintenanceInformation>
          <mmi:maintenanceAndUpdateFrequency>
            <mmi:MD_MaintenanceFrequencyCode codeList="http://example.org/codes" codeListValue="asNeeded">asNeeded</mmi:MD_MaintenanceFrequencyCode>
          </mmi:maintenanceAndUpdateFrequency>
          <mmi:maintenanceDate>
            <cit:CI_Date>
              <cit:date>
                <gco:Date>2026-04-01</gco:Date>
              </cit:date>
              <cit:dateType>
                <cit:CI_DateTypeCode codeList="http://example.org/codes" codeListValue="nextUpdate">nextUpdate</cit:CI_DateTypeCode>
              </cit:dateType>
            </cit:CI_Date>
          </mmi:maintenanceDate>
          <mmi:userDefinedMaintenanceFrequency>
            <gco:TM_PeriodDuration>P7D</gco:TM_PeriodDuration>
          </mmi:userDefinedMaintenanceFrequency>
        </mmi:MD_MaintenanceInformation>
      </resourceMaintenance>
    </S100_DatasetDiscoveryMetadata>
  </datasetDiscoveryMetadata>
  <supportFileDiscoveryMetadata>
    <S100_SupportFileDiscoveryMetadata>
      <fileName>file:/S-101/SUPPORT_FILES/101XX00A.TXT</fileName>
      <revisionStatus>new</revisionStatus>
      <editionNumber>1</editionNumber>
      <issueDate>2026-03-01</issueDate>
      <supportFileSpecification>
        <name>Text</name>
        <version>1</version>
        <date>2026-01-01</date>
      </supportFileSpecification>
      <dataType>TXT_UTF-8</dataType>
      <otherDataTypeDescription>None</otherDataTypeDescription>
      <compressionFlag>false</compressionFlag>
      <digitalSignatureReference>ECDSA-384-SHA2</digitalSignatureReference>
      <digitalSignatureValue>
        <se:S100_SE_DigitalSignature id="s4" certificateRef="DS">AAAA</se:S100_SE_DigitalSignature>
      </digitalSignatureValue>
      <supportedResource>file:/101XX00A.001</supportedResource>
      <resourcePurpose>supportFile</resourcePurpose>
    </S100_SupportFileDiscoveryMetadata>
  </supportFileDiscoveryMetadata>
  <catalogueDiscoveryMetadata>
    <S100_CatalogueDiscoveryMetadata>
      <fileName>file:/S-101/CATALOGUES/FC.XML</fileName>
      <purpose>newEdition</purpose>
      <editionNumber>1</editionNumber>
      <scope>featureCatalogue</scope>
      <versionNumber>2.0</versionNumber>
      <issueDate>2026-03-01</issueDate>
      <productSpecification>
        <name>Chart</name>
        <version>2.0</version>
        <date>2025-01-01</date>
        <productIdentifier>S-101</productIdentifier>
        <number>1</number>
        <compliancyCategory>category4</compliancyCategory>
      </productSpecification>
      <digitalSignatureReference>ECDSA-384-SHA2</digitalSignatureReference>
      <digitalSignatureValue>
        <se:S100_SE_DigitalSignature id="s5" certificateRef="DS">AAAA</se:S100_SE_DigitalSignature>
      </digitalSignatureValue>
      <compressionFlag>false</compressionFlag>
    </S100_CatalogueDiscoveryMetadata>
  </catalogueDiscoveryMetadata>
</S100_ExchangeCatalogue>
