@validator
Feature: A validator accepts all that the standard allows
  Each sample is a valid dataset that differs from a plain warning in one way. A failure names that way.

  @id:validator-samples @req:8.11.1
  Scenario Outline: No false alarm on the samples of <group>
    Then the validator accepts the samples of <group>

    Examples:
      | key              | group            |
      | listed-values    | listed values    |
      | optional-content | optional content |
      | repeated-content | repeated content |
      | positions        | positions        |
      | shapes           | shapes           |
      | numbers          | numbers          |
      | times            | times            |
      | characters       | characters       |
      | names            | names            |
      | languages        | languages        |
      | sizes            | sizes            |
      | orders           | orders           |
      | spellings        | spellings        |
