# Place names: a source in capitals gives no other sign of them. Words that are also common nouns
# (Granada, Lima, Cabo, Costa) are left to their context.
- id: continents-and-regions
  why: Place names.
  kind: proper
  weight: 14
  words: África América Américas Asia Europa Oceanía Antártida Eurasia Iberoamérica Hispanoamérica Latinoamérica
    Centroamérica Norteamérica Sudamérica Suramérica Mesoamérica Caribe Antillas Escandinavia Balcanes Cáucaso Siberia
    Magreb Sahel Sáhara Amazonia Patagonia Indochina Melanesia Micronesia Polinesia Mesopotamia Anatolia Arabia
    Laponia Cachemira Tíbet Manchuria Andes Alpes Pirineos Himalaya Urales Cárpatos Apeninos Amazonas Nilo Danubio Rin
    Ebro Volga Ganges Orinoco Paraná Misisipi Éufrates Tigris Mekong Zambeze Júpiter Marte Saturno Urano Neptuno Plutón
    Venus
- id: countries
  why: Place names.
  kind: proper
  weight: 14
  words: Afganistán Albania Alemania Andorra Angola Argelia Argentina Armenia Australia Austria Azerbaiyán Bahamas
    Bahrein Baréin Bangladesh Bangladés Barbados Barbuda Belarús Bélgica Belice Benín Bielorrusia Birmania Bolivia
    Bosnia Herzegovina Botsuana Botswana Brasil Brunéi Bulgaria Burkina Faso Burundi Bután Bhután Camboya Camerún Canadá
    Catar Qatar Chad Chequia China Chipre Colombia Comoras Congo Corea Croacia Cuba Dinamarca Dominica Egipto Eritrea
    Eslovaquia Eslovenia España Estonia Esuatini Etiopía Filipinas Finlandia Fiyi Fiji Francia Gabón Gambia Georgia
    Ghana Grecia Guatemala Guinea Bissau Guyana Haití Honduras Hungría India Indonesia Irak Iraq Irán Irlanda Islandia
    Israel Italia Jamaica Japón Jordania Kazajistán Kenia Kenya Kirguistán Kiribati Kosovo Kuwait Laos Lesoto Letonia
    Líbano Liberia Libia Liechtenstein Lituania Luxemburgo Macedonia Madagascar Malasia Malaui Malawi Maldivas Malí
    Marruecos Mauricio Mauritania México Méjico Moldavia Mónaco Mongolia Montenegro Mozambique Myanmar Namibia Nauru
    Nepal Nicaragua Níger Nigeria Noruega Omán Pakistán Palaos Palestina Panamá Papúa Paraguay Perú Polonia Portugal
    Ruanda Rumania Rusia Samoa Senegal Serbia Seychelles Singapur Siria Somalia Sri Lanka Sudáfrica Sudán Suecia Suiza
    Surinam Tailandia Taiwán Tanzania Tayikistán Timor Tobago Togo Tonga Túnez Turkmenistán Turquía Tuvalu Ucrania
    Uganda Uruguay Uzbekistán Vanuatu Vaticano Venezuela Vietnam Yemen Yibuti Zambia Zelanda Zelandia Zimbabue
    Checoslovaquia Yugoslavia Zaire Rodesia Ceilán Persia Prusia Siam Suazilandia Holanda
- id: territories-and-cities
  why: Place names.
  kind: proper
  weight: 14
  words: Inglaterra Escocia Gales Bretaña Gibraltar Groenlandia Alaska California Texas Hawái Quebec Guayana Guadalupe
    Martinica Aruba Curazao Bermudas Malvinas Azores Madeira Feroe Córcega Cerdeña Sicilia Creta Borneo Sumatra
    Tasmania Caledonia Tahití Guam Macao Hong Kong Andalucía Aragón Asturias Baleares Canarias Cantabria Castilla
    Cataluña Extremadura Galicia Murcia Navarra Ceuta Melilla Madrid Barcelona Sevilla Bilbao Lisboa París Londres Roma
    Berlín Viena Ginebra Bruselas Varsovia Moscú Atenas Jerusalén Pekín Tokio Washington York Bogotá Caracas Quito
    Montevideo Habana
- id: demonyms
  why: Place names that are also adjectives.
  trait: demonym
  words: argentina armenia china india indonesia libia macedonia noruega palestina siria suiza serbia bosnia estonia
    filipinas canarias navarra polinesia melanesia vaticano
- id: names-of-common-words
  why: Names that are made of common words, and so would get another number.
  trait: whole-name
  words: Estados_Unidos Estados_Unidos_de_América Reino_Unido Naciones_Unidas Países_Bajos Costa_Rica Puerto_Rico
    El_Salvador Cabo_Verde Sierra_Leona Costa_de_Marfil Buenos_Aires Unión_Europea Unión_Soviética Santa_Sede
    Emiratos_Árabes_Unidos República_Dominicana República_Checa Oriente_Medio Extremo_Oriente Tercer_Mundo Cruz_Roja
    Trinidad_y_Tobago Trinidad_y_Tabago Antigua_y_Barbuda El_Niño La_Niña La_Paz Los_Ángeles Ciudad_de_México
