@reader
Feature: Reading all that the standard allows
  Each sample is a valid dataset that differs from a plain warning in one way. A failure names that way.

  @id:read-samples
  Scenario Outline: The samples of <group>
    Then the reader reads the samples of <group>

    @req:4.3.1
    Examples:
      | key           | group         |
      | listed-values | listed values |

    @req:4.3
    Examples:
      | key              | group            |
      | optional-content | optional content |
      | repeated-content | repeated content |
      | orders           | orders           |

    @req:6.2
    Examples:
      | key       | group     |
      | positions | positions |

    @req:8.8
    Examples:
      | key    | group  |
      | shapes | shapes |

    @req:5.4.1
    Examples:
      | key     | group   |
      | numbers | numbers |

    @req:6.2.2
    Examples:
      | key   | group |
      | times | times |

    @req:8.4
    Examples:
      | key        | group      |
      | characters | characters |
      | long-texts | long texts |

    @req:8.7
    Examples:
      | key   | group |
      | names | names |

    @req:4.4
    Examples:
      | key       | group     |
      | languages | languages |

    @req:9.6
    Examples:
      | key   | group |
      | sizes | sizes |

    @req:8.1.1
    Examples:
      | key       | group     |
      | spellings | spellings |
