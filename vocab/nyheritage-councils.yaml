title: New York Heritage Library Councils
source: New York Heritage, Metadata Dictionary and Usage Guide, Appendix D.
terms:
  - label: Capital District Library Council
    codes: [CDLC]
    definition: Serves Albany, Fulton, Hamilton, Montgomery, Rensselaer, Saratoga, Schenectady, Schoharie, Warren and Washington counties.
    everyday: [Albany County, Fulton County, Hamilton County, Montgomery County, Rensselaer County, Saratoga County,
      Schenectady County, Schoharie County, Warren County, Washington County]
  - label: Central New York Library Resources Council
    codes: [CLRC]
    definition: Serves Herkimer, Madison, Oneida and Onondaga counties.
    everyday: [Herkimer County, Madison County, Oneida County, Onondaga County]
  - label: Long Island Library Resources Council
    codes: [LILRC]
    definition: Serves Nassau and Suffolk counties.
    everyday: [Nassau County, Suffolk County]
  - label: Northern New York Library Network
    codes: [NNYLN]
    definition: Serves Clinton, Essex, Franklin, Jefferson, Lewis, Oswego and St. Lawrence counties.
    everyday: [Clinton County, Essex County, Franklin County, Jefferson County, Lewis County, Oswego County,
      St. Lawrence County]
  - label: Rochester Regional Library Council
    codes: [RRLC]
    definition: Serves Livingston, Monroe, Ontario, Wayne and Wyoming counties.
    everyday: [Livingston County, Monroe County, Ontario County, Wayne County, Wyoming County]
  - label: South Central Regional Library Council
    codes: [SCRLC]
    definition: Serves Allegany, Broome, Cayuga, Chemung, Chenango, Cortland, Delaware, Otsego, Schuyler, Seneca, Steuben, Tioga, Tompkins and Yates counties.
    everyday: [Allegany County, Broome County, Cayuga County, Chemung County, Chenango County, Cortland County,
      Delaware County, Otsego County, Schuyler County, Seneca County, Steuben County, Tioga County, Tompkins County,
      Yates County]
  - label: Western New York Library Resources Council
    codes: [WNYLRC]
    definition: Serves Cattaraugus, Chautauqua, Erie, Genesee, Niagara and Orleans counties.
    everyday: [Cattaraugus County, Chautauqua County, Erie County, Genesee County, Niagara County, Orleans County]
