<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-edf">
    <comment>European Data Format recording</comment>
    <comment xml:lang="de">Aufzeichnung im European Data Format</comment>
    <glob pattern="*.edf"/>
  </mime-type>
  <!-- Bitmap fonts end in .bdf too; the first bytes tell them apart. -->
  <mime-type type="application/x-biosemi-bdf">
    <comment>BioSemi Data Format recording</comment>
    <comment xml:lang="de">Aufzeichnung im BioSemi Data Format</comment>
    <magic priority="60"><match type="string" offset="1" value="BIOSEMI"/></magic>
    <glob pattern="*.bdf"/>
  </mime-type>
  <mime-type type="application/x-ictoscope-study">
    <comment>Ictoscope study</comment>
    <comment xml:lang="de">Ictoscope-Studie</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.ictoscope"/>
  </mime-type>
</mime-info>
