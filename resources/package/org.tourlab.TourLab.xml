<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-tourlab">
    <comment>TourLab lab</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.tourlab.TourLab"/>
    <magic priority="60">
      <match type="string" offset="0:32" value="&quot;kind&quot;: &quot;tourlab-lab&quot;"/>
    </magic>
    <glob pattern="*.tourlab"/>
  </mime-type>
  <mime-type type="text/x-tsplib">
    <comment>TSPLIB instance</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.tsp"/>
    <glob pattern="*.atsp"/>
  </mime-type>
  <mime-type type="text/x-tsplib-tour">
    <comment>TSPLIB tour</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.tour"/>
  </mime-type>
</mime-info>
