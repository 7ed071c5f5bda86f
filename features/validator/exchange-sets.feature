# Generated from testdata/checks/exchange-sets.
@validator
Feature: A validator's checks of exchange sets
  Each case has files with one fault, and a near miss that is valid.
  A fault is caught when the validator reports something that it does not report on the near miss.

  @id:validator-exchange-sets
  Scenario Outline: <fault>
    When the validator is given the valid "testdata/checks/exchange-sets/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/exchange-sets/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:12.1 @needs:exchange-set @should
    Examples:
      | key                      | check                    | level  | fault                         |
      | entry-attribute-not-used | entry-attribute-not-used | should | An entry has an updateNumber. |

    @req:12.2.1 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                         |
      | 100_0260 | 100_0260 | must  | The catalogue lacks the signer's certificate. |

    @req:12.2.1.1 @needs:exchange-set @should
    Examples:
      | key                 | check               | level  | fault                                  |
      | catalogue-time-form | catalogue-time-form | should | The catalogue's time has milliseconds. |

    @req:12.2.2 @needs:exchange-set
    Examples:
      | key                           | check              | level | fault                                                     |
      | 100_0276                      | 100_0276           | must  | An entry has no signature.                                |
      | 100_0315.absent               | 100_0315           | must  | A dataset with a cancellationDate has no temporalExtent.  |
      | 100_0315.no-beginning         | 100_0315           | must  | The temporalExtent has only its end.                      |
      | 100_0315                      | 100_0315           | must  | The temporalExtent ends a day after the cancellationDate. |
      | entry-bounding-box            | entry-bounding-box | must  | An entry has no boundingBox.                              |
      | entry-dataset-id              | entry-dataset-id   | must  | The datasetID is the MRN of another warning.              |
      | entry-description             | entry-description  | must  | The description names other waters.                       |
      | entry-fixed-value.catalogue   | entry-fixed-value  | must  | A feature catalogue has the purpose update.               |
      | entry-fixed-value.category    | entry-fixed-value  | must  | The compliancyCategory is 1.                              |
      | entry-fixed-value.format      | entry-fixed-value  | must  | The encodingFormat is HDF5.                               |
      | entry-fixed-value.identifier  | entry-fixed-value  | must  | The productIdentifier is S-125.                           |
      | entry-fixed-value.product     | entry-fixed-value  | must  | The product has another name.                             |
      | entry-fixed-value.protected   | entry-fixed-value  | must  | The dataProtection is true.                               |
      | entry-fixed-value.usage       | entry-fixed-value  | must  | The specificUsage is not the one that the PS fixes.       |
      | entry-fixed-value             | entry-fixed-value  | must  | The purpose is update.                                    |
      | file-name-not-uri.backslashes | file-name-not-uri  | must  | The fileName is a Windows path.                           |
      | file-name-not-uri.scheme      | file-name-not-uri  | must  | The fileName has no scheme.                               |

    @req:12.2.2.2 @needs:exchange-set
    Examples:
      | key            | check    | level | fault                              |
      | 100_0316.empty | 100_0316 | must  | The temporalExtent is empty.       |
      | 100_0316       | 100_0316 | must  | The temporalExtent runs backwards. |

    @req:12.2.3.1 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                              |
      | 100_0278 | 100_0278 | must  | A support file's dataType is DOCX. |

    @req:12.2.4.2 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                        |
      | 100_0305 | 100_0305 | must  | A locale's language is 'en'. |

    @req:8.9 @needs:exchange-set
    Examples:
      | key          | check        | level | fault                                               |
      | S124_Dev0100 | S124_Dev0100 | must  | The boundingBox has latitude and longitude swapped. |

    @req:9.3 @needs:exchange-set
    Examples:
      | key                           | check                         | level | fault                                              |
      | fileless-cancellation-missing | fileless-cancellation-missing | must  | 42/26 cancels 41/26 with no fileless cancellation. |

    @req:9.3 @needs:exchange-set @should
    Examples:
      | key                         | check                       | level  | fault                                                     |
      | fileless-cancellation-alone | fileless-cancellation-alone | should | A fileless cancellation comes with no cancelling dataset. |

    @req:9.5 @needs:exchange-set
    Examples:
      | key                            | check                          | level | fault                             |
      | 100_0268.catalogue             | 100_0268                       | must  | CATALOG.XML is missing.           |
      | 100_0268                       | 100_0268                       | must  | CATALOG.SIGN is missing.          |
      | file-not-listed.catalogue      | file-not-listed                | must  | A feature catalogue has no entry. |
      | file-not-listed                | file-not-listed                | must  | A dataset has no entry.           |
      | listed-file-absent             | listed-file-absent             | must  | A listed dataset is absent.       |
      | support-file-not-language-pack | support-file-not-language-pack | must  | A support file is ISO metadata.   |

    @req:9.5 @needs:exchange-set @should
    Examples:
      | key              | check            | level  | fault                      |
      | entry-compressed | entry-compressed | should | The dataset is compressed. |

    @req:9.7 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                     |
      | 100_0283 | 100_0283 | must  | One file is listed twice. |

    @req:9.8 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                 |
      | 100_0269 | 100_0269 | must  | The set's folder is named EXCHANGE.   |
      | 100_0274 | 100_0274 | must  | The catalogue is named CATALOGUE.XML. |

    @req:S-100-15-5.2 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                          |
      | 100_0262 | 100_0262 | must  | A dataset that is marked as compressed is not. |

    @req:S-100-15-8.10 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                      |
      | 100_0267 | 100_0267 | must  | The datasetID is the hash of another file. |

    @req:S-100-15-8.11.2 @needs:exchange-set
    Examples:
      | key                          | check                        | level | fault                                          |
      | signature-file-form          | signature-file-form          | must  | The certificate in CATALOG.SIGN has no issuer. |
      | signature-file-names-another | signature-file-names-another | must  | CATALOG.SIGN says that it signs PERMIT.XML.    |

    @req:S-100-15-8.3 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                                                   |
      | 100_0259 | 100_0259 | must  | The signer's certificate expired the day before the dataset was issued. |

    @req:S-100-15-8.4 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                                      |
      | 100_0261 | 100_0261 | must  | The dataset is correctly signed with DSA, as in S-100 5.1. |

    @req:S-100-15-8.6 @needs:exchange-set @should
    Examples:
      | key                | check              | level  | fault                                             |
      | certificate-issuer | certificate-issuer | should | A certificate names an issuer that is not listed. |

    @req:S-100-15-8.8 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                       |
      | 100_0266 | 100_0266 | must  | Two signatures have one id. |

    @req:S-100-17-4.2 @needs:exchange-set
    Examples:
      | key                       | check            | level | fault                                                   |
      | 100_0270                  | 100_0270         | must  | The dataset lies in the folder of S-164.                |
      | 100_0271                  | 100_0271         | must  | The dataset is not in DATASET_FILES.                    |
      | 100_0277.catalogue        | 100_0277         | must  | The catalogue was changed after signing.                |
      | 100_0277.countersignature | 100_0277         | must  | A cancellation's countersignature is of other bytes.    |
      | 100_0277.second           | 100_0277         | must  | The second of a dataset's signatures is of other bytes. |
      | 100_0277                  | 100_0277         | must  | One byte of the dataset was changed after signing.      |
      | file-outside-set          | file-outside-set | must  | An entry points above S100_ROOT.                        |

    @req:S-100-17-4.2 @needs:exchange-set @should
    Examples:
      | key            | check          | level  | fault                                      |
      | file-name-case | file-name-case | should | The folder is in lower case on the medium. |
      | set-refused    | set-refused    | should | The ZIP file is cut short.                 |

    @req:S-100-17-4.3 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                    |
      | 100_0280 | 100_0280 | must  | A language pack lies among the datasets. |

    @req:S-100-17-4.4.1 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                               |
      | 100_0290 | 100_0290 | must  | A dataset's own entry has the purpose cancellation. |

    @req:S-100-17-4.4.1 @needs:exchange-set @should
    Examples:
      | key          | check    | level  | fault                                                |
      | 100_0289     | 100_0289 | should | The cancellation is dated before its dataset.        |
      | 100_0291.box | 100_0291 | should | The cancellation has another boundingBox.            |
      | 100_0291     | 100_0291 | should | The cancellation carries a signature of other bytes. |

    @req:S-100-17-4.5 @needs:exchange-set
    Examples:
      | key                | check    | level | fault                                                          |
      | 100_0295           | 100_0295 | must  | The point of contact is a person with no name.                 |
      | 100_0296           | 100_0296 | must  | The producing agency has no name.                              |
      | 100_0298           | 100_0298 | must  | The producing agency cannot be reached.                        |
      | 100_0299           | 100_0299 | must  | The producerCode is a name.                                    |
      | 100_0300.attribute | 100_0300 | must  | A certificate has no issuer.                                   |
      | 100_0300.iso       | 100_0300 | must  | The producing agency has no role.                              |
      | 100_0300.order     | 100_0300 | must  | The issueDate comes before the purpose.                        |
      | 100_0300.value     | 100_0300 | must  | A flag is written as 0.                                        |
      | 100_0300           | 100_0300 | must  | An entry has no producingAgency.                               |
      | 100_0301           | 100_0301 | must  | A new support file is listed and absent.                       |
      | 100_0314           | 100_0314 | must  | The boundingBox is a degree wider than the dataset's envelope. |
      | 100_0317           | 100_0317 | must  | The issueDate is a month before the dataset's.                 |
      | 100_0324.producer  | 100_0324 | must  | The producerCode is not the one in the file's name.            |
      | 100_0324           | 100_0324 | must  | The entry gives Edition 1.5.0 for a dataset of 2.0.0.          |

    @req:S-100-17-4.5 @needs:exchange-set @should
    Examples:
      | key                    | check                  | level  | fault                                     |
      | entry-box-without-area | entry-box-without-area | should | The boundingBox of a point is that point. |

    @req:S-100-17-4.7 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                    |
      | 100_0306 | 100_0306 | must  | Two locales have one id. |

    @req:S-98-8.1.1 @needs:exchange-set @should
    Examples:
      | key                 | check               | level  | fault                                        |
      | signer-not-official | signer-not-official | should | The signer has the role OTHER_DATA_PRODUCER. |
      | signer-not-producer | signer-not-producer | should | A dataset of XX00 is signed only by XX01.    |

  @id:validator-exchange-sets-trusting-root
  Scenario Outline: <fault>
    Given the validator trusts "testdata/checks/exchange-sets/100_0257/root.pem"
    When the validator is given the valid "testdata/checks/exchange-sets/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/exchange-sets/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:S-100-15-8.3 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                            |
      | 100_0257 | 100_0257 | must  | The root expired the day before. |

  @id:validator-exchange-sets-trusting-root
  Scenario Outline: <fault>
    Given the validator trusts "testdata/checks/exchange-sets/100_0258/root.pem"
    When the validator is given the valid "testdata/checks/exchange-sets/<key>/passes"
    Then it reports no error
    When the validator is given the faulty "testdata/checks/exchange-sets/<key>/fails"
    Then it <level> notice the breach of <check>

    @req:S-100-15-8.3 @needs:exchange-set
    Examples:
      | key      | check    | level | fault                                                     |
      | 100_0258 | 100_0258 | must  | The signer is certified by another root of the same name. |
