<collection xmlns="http://www.loc.gov/MARC21/slim"><record>
<leader>00000nas a2200000 a 4500</leader>
<controlfield tag="001">p3</controlfield><controlfield tag="003">XX</controlfield>
<datafield tag="022" ind1=" " ind2=" "><subfield code="a">2000-00