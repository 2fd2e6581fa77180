"""What each liberty in reading a question costs. The reading with the lowest sum is the likeliest.

A production in the `grammar.yaml` files, under `languages`, may name one of these after its action.
"""

# Words

PER_ENTITY = 0.03
"""For each entity that the domain file lists earlier. Where all else is equal, the first is meant."""
IRREGULAR_DEGREE = 0.15
"""Mayor or mejor as the degree of an adjective, and not as an adjective that the domain file lists."""
AS_WIDER_KIND = 0.2
"""A noun taken for the wider kind that it is part of, as "capital" for a city; or "algo" for a record."""
ANY_ENTITY = 0.6
"""A bare "qué" or "cuál" taken for something other than the main entity."""

# Names and values

OTHER_NUMBER = 0.2
"""A value typed in the singular for the plural, or the other way round."""
RARE_NAME = 0.2
"""At most. It falls as more records have the name, so that of two namesakes the commoner wins."""
WITHOUT_ARTICLE = 0.25
"""A name with no article, of things that take one, such as rivers. With its article, the name gains as much."""
TITLE = 0.3
"""This one is a gain: a name after its noun, as in "el río Misisipi", is surely that kind of thing."""
OTHER_WORDS = 0.25
"""A term of the thesaurus in other words: "contaminación de la atmósfera" for contaminación atmosférica."""
SLIP = 0.7
"""A term of the thesaurus with one letter wrong."""
UNQUOTED_TITLE = 0.5
"""Words with no quotation marks taken for a record's title, when they are more often its subject."""
PART_OF_NAME = 0.6
"""A surname for a person, or the start of a title for all of it."""
DETAIL = 0.1
"""A value taken for a detail, when it may name a thing: an order's customer comes before its addressee."""
NUMBER_AS_NAME = 0.4
"""A number taken for a name, when it is more often an amount."""
MONTH_OF_ANY_YEAR = 0.9
"""A month with no year, when its year may follow, or it may be a person: Julio."""
UNIT = 0.1
"""A unit taken for an amount, when another amount may have that word as its own."""
NOUN_AS_UNIT = 0.2
"""The plural of an amount that has units: "diez pesos" are money, and no weight."""
CONVERSION = 0.4
"""A unit taken for an amount that is stored in another."""
NATIONALITY = 0.2
"""An adjective taken for a country, when the data may have it as a value."""
LATER_NAMESAKE = 0.1
"""For each earlier amount of the same entity that has the same word."""
NO_RECORDS = 0.9
"""A term of the thesaurus that no record has."""

# Links between things

OWN_PREPOSITION = 0.05
"""A link named by a preposition that the domain file gives it, and not by its verb."""
UNUSED_VERB = 0.2
"""A verb of the main entity whose link nothing in its clause uses: "libros publicados sobre pesca"."""
VAGUE_PREPOSITION = 0.3
"""A link named by a preposition that could name any, such as de, en or con."""
ANOTHERS_AMOUNT = 0.4
"""An amount reached through a link, when the things that are named could have it themselves."""
PARTITIVE = 0.5
"""A phrase that only narrows the same things: "el mayor de los ríos de Texas"."""
TWO_STEPS = 0.5
"""A link that goes through a third thing: "empleados de Madrid", for those whose office is there."""
BARE_AMOUNT = 0.6
"""An amount with no number, taken to say that they have some: "empleados con comisión"."""
SAYS_LITTLE = 0.3
"""A verb taken for a link that nearly all of them have: "productos que se han vendido", for those with a maker."""
UNSAID_SUM = 0.35
"""An amount of their entries taken as a sum. It is a little likelier than that of one entry."""
MAY_ADD = 0.15
"""A sum of an amount that the domain file does not say adds up. It is only offered as another reading."""
DATE_OF_EVENT = 0.3
"""A gain: the date in "obras que restauró Teresa en 2023" is that of restoring them."""
IMPLIED_RECORDS = 0.8
"""Two things related through records that the question does not mention: "las materias de este autor"."""

# Phrases and clauses

FAR_ATTACHMENT = 0.1
"""For each modifier that stands between a noun and a later one of its modifiers."""
PER_ITEM = 0.15
"""For each phrase that hangs from the verb, since a phrase more often belongs to the noun before it."""
BARE_RELATIVE = 0.2
"""A relative clause that ends at its verb, when what follows may belong to it: "que han escrito sobre pesca"."""
OTHER_ADJECTIVE = 0.3
"""An adjective used of an amount that the domain file does not list it for: "la mayor longitud"."""
THEIR_BEST = 0.01
"""A superlative that ranks only what the rest of its clause speaks of. It is taken if the other finds nothing."""
SIDE_BY_SIDE = 0.4
"""Subject and object both after the verb, with no preposition between them."""
YES_OR_NO = 0.4
"""A question taken to ask yes or no, when it may ask for the things themselves."""

# Productions

DOUBLE_NEGATIVE = -0.2
"""A gain: in "no son ni de 1870 ni de 1900" the second negative repeats the first, and does not undo it."""
NEGATED_ITEM = 0.1
"""A negative taken for one phrase, as in "pero no de pesca", when it more often belongs to the verb."""
BARE_COMPARISON = 0.1
"""A comparison straight after its noun, as in "libros más largos que Sotileza", when a preposition may govern it."""
TWO_OBJECTS = 0.3
"""Two nouns joined as the object of one verb, when they may be one phrase: "tienen perro y gato"."""
GROUPING = 0.1
"""A closing "por" or "cada" taken to ask for a figure for each, when it may be a plain preposition."""
AFTERTHOUGHT = 0.2
"""A closing "de media" or "por páginas" taken with the whole question, and not with the noun before it."""
BARE_SUPERLATIVE = 0.2
"""A superlative with no noun of its own: "el más largo de los libros"."""
PLACED_NAME = 0.2
"""A name taken for the place of the name before it, as in "Austin, Texas", when the two may be apart."""
COMPOUND = 0.6
"""A noun or a name that modifies the next, as in "Texas cities", when they may be a subject and its object."""
CALLED_APART = 0.7
"""A "llamado ..." that hangs from the verb, since it nearly always belongs to the noun before it."""
NO_RELATIVE_PRONOUN = 0.7
"""A relative clause with no "that", as in "the books Verne wrote", since almost any clause could pass for one."""
OWN_TOTAL = 0.15
"""A gain: "el total de los pagos" adds up their totals, and does not count them."""
TEXT_TEST = 0.5
"""Words taken for a part of a name: "etapas que terminan en Madrid" may speak of a place."""
NO_VERB = 1.0
"""A question with its verb left out: "cuántos libros de Verne en 1870"."""
NO_NOUN = 1.0
"""A question that is only a preposition and its phrase, taken to ask for records: "sobre faros"."""

# Choosing among the readings

SAME_COST = 0.09
"""Of the readings within this of the best, the first that has rows is taken."""
CLOSE_COST = 0.25
"""A reading within this of the best is offered as another, if its rows differ."""
