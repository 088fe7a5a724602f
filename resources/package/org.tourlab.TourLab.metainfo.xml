<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.tourlab.TourLab</id>
  <name>TourLab</name>
  <summary>Watch crossover operators race on the travelling salesman problem</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <developer_name>The TourLab project</developer_name>
  <description>
    <p>
      TourLab runs a genetic algorithm on the travelling salesman problem and shows what its
      crossover operators do. It is made for teaching, for tuning and for research.
    </p>
    <ul>
      <li>Race SCX, ERX, GNX and eleven more operators side by side</li>
      <li>Step through one crossover, decision by decision</li>
      <li>Compare operators over many runs, with statistics</li>
      <li>Open TSPLIB files and spreadsheet tables, or draw an instance</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.tourlab.TourLab.desktop</launchable>
  <provides>
    <binary>tourlab</binary>
    <mediatype>application/x-tourlab</mediatype>
    <mediatype>text/x-tsplib</mediatype>
    <mediatype>text/x-tsplib-tour</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.3.0" date="2026-12-25"/>
    <release version="0.2.0" date="2026-12-20"/>
  </releases>
</component>
