@reader @s412
Feature: Reading S-412 weather warnings
  docs/s412.md gives the encoding, and the JSON that a reader replies with.

  @id:s412-reads
  Scenario Outline: <what>
    When the reader is given "testdata/reader/weather/412XX00<file>.GML"
    Then it reads all that the file says

    @req:S-412-3.2
    Examples:
      | key   | file  | what                                                  |
      | ice   | ICE   | An ice accretion warning                              |
      | least | LEAST | Only what is mandatory, with a number that starts 00  |

    @req:S-412-3.3
    Examples:
      | key | file | what                            |
      | fog | FOG  | A restricted visibility warning |

    @req:S-412-3.4
    Examples:
      | key   | file  | what                              |
      | waves | WAVES | A significant wave height warning |

    @req:S-412-3.5
    Examples:
      | key     | file    | what                   |
      | thunder | THUNDER | A thunderstorm warning |

    @req:S-412-2.4.1
    Examples:
      | key  | file | what                |
      | hole | HOLE | An area with a hole |

    @req:S-412-2.2
    Examples:
      | key     | file    | what                                  |
      | overlap | OVERLAP | Two overlapping warnings in a dataset |

    @req:S-412-4.5 @req:S-412-4.6 @req:S-412-4.19
    Examples:
      | key  | file | what                                                       |
      | text | TEXT | Two languages, a text of 300 characters, and an identifier |

    @req:S-412-4.4 @req:S-412-4.2 @req:S-412-4.23
    Examples:
      | key    | file   | what                                       |
      | values | VALUES | Every listed value of wave height and ice  |

  @id:s412-reads-wind @req:S-412-4.24 @req:S-412-4.1 @req:S-412-4.3 @should
  Scenario: A wind warning with its provider, which only the feature catalogue has as types
    When the reader is given "testdata/reader/weather/412XX00WIND.GML", which departs from clause S-412 3
    Then it reads all that the file says
