-- Copy the .syn and .ths files to "$(pg_config --sharedir)/tsearch_data", then run this. It may be run again.
BEGIN;
SET LOCAL client_encoding = 'UTF8';
SET LOCAL standard_conforming_strings = on;
SET LOCAL client_min_messages = warning;

-- What is already there is kept, as your indexes may depend on it.
DO $install$
DECLARE
    definition text;
BEGIN
    FOREACH definition IN ARRAY ARRAY[
        'DICTIONARY rasgos_plain (TEMPLATE = pg_catalog.simple)',
        'DICTIONARY rasgos_phrases (TEMPLATE = thesaurus, DictFile = rasgos_phrases, Dictionary = rasgos_plain)',
        'DICTIONARY rasgos_lexemes (TEMPLATE = synonym, SYNONYMS = rasgos_lexemes)',
        'DICTIONARY rasgos_terms (TEMPLATE = thesaurus, DictFile = rasgos, Dictionary = rasgos_plain)',
        'DICTIONARY rasgos_forms (TEMPLATE = synonym, SYNONYMS = rasgos)',
        'DICTIONARY rasgos_stems (TEMPLATE = snowball, Language = spanish)',
        'CONFIGURATION rasgos (COPY = pg_catalog.spanish)',
        'CONFIGURATION rasgos_descriptors (COPY = pg_catalog.spanish)'
    ] LOOP
        BEGIN
            EXECUTE 'CREATE TEXT SEARCH ' || definition;
        EXCEPTION WHEN duplicate_object OR unique_violation THEN NULL;
        END;
    END LOOP;
END
$install$;

-- rasgos: the stock Spanish configuration, in which every form also meets its lemma, with or without accents.
ALTER TEXT SEARCH CONFIGURATION rasgos
    ALTER MAPPING FOR asciiword, word WITH rasgos_phrases, rasgos_lexemes, pg_catalog.spanish_stem;
ALTER TEXT SEARCH CONFIGURATION rasgos
    ALTER MAPPING FOR asciihword, hword, hword_asciipart, hword_part WITH rasgos_lexemes, pg_catalog.spanish_stem;
ALTER TEXT SEARCH CONFIGURATION rasgos ALTER MAPPING FOR numword, uint WITH pg_catalog.simple;

-- rasgos_descriptors: a non-descriptor is indexed as its descriptor's words, and there are no stop words.
ALTER TEXT SEARCH CONFIGURATION rasgos_descriptors
    ALTER MAPPING FOR asciiword, word, numword, uint WITH rasgos_terms, rasgos_forms, rasgos_stems;
ALTER TEXT SEARCH CONFIGURATION rasgos_descriptors
    ALTER MAPPING FOR asciihword, hword, hword_asciipart, hword_part WITH rasgos_forms, rasgos_stems;

CREATE TABLE IF NOT EXISTS rasgos_synonyms (
    term text PRIMARY KEY,      -- its words in lower case, without accents or signs
    synonyms text[] NOT NULL
);
DELETE FROM rasgos_synonyms;
-- ROWS

-- Like plainto_tsquery('rasgos', request), but each term in the request may be met by any of its synonyms.
CREATE OR REPLACE FUNCTION rasgos_query(request text) RETURNS tsquery
LANGUAGE plpgsql STABLE STRICT PARALLEL SAFE SET search_path FROM CURRENT SET client_min_messages = warning AS $query$
DECLARE
    longest_term constant integer := 12;
    words text[] := regexp_split_to_array(btrim(request), '\s+');
    place integer := 1;
    longest record;
    synonym text;
    phrase tsquery;
    choices tsquery;
    result tsquery := ''::tsquery;
BEGIN
    WHILE place <= cardinality(words) LOOP
        SELECT finish, synonyms INTO longest
        FROM generate_series(place, least(place + longest_term - 1, cardinality(words))) AS finish,
            translate(array_to_string(words[place:finish], ' '), 'áéíóúüÁÉÍÓÚÜÑ', 'aeiouuaeiouuñ') AS unaccented
        JOIN rasgos_synonyms ON term = btrim(regexp_replace(lower(unaccented), '[^[:alnum:]ñ]+', ' ', 'g'))
        ORDER BY finish DESC LIMIT 1;
        choices := plainto_tsquery('rasgos', array_to_string(words[place:coalesce(longest.finish, place)], ' '));
        FOREACH synonym IN ARRAY coalesce(longest.synonyms, '{}') LOOP
            phrase := phraseto_tsquery('rasgos', synonym);
            IF numnode(phrase) = 1 THEN
                phrase := '!rasgos_idiom'::tsquery <-> phrase;  -- Embargo is a synonym, but sin embargo is not.
            END IF;
            -- A synonym that is left with one word once its stop words go, as El Niño is, would find too much.
            IF synonym !~ ' ' OR phrase::text !~ 'rasgos_idiom' THEN
                choices := choices || phrase;
            END IF;
        END LOOP;
        result := result && choices;
        place := coalesce(longest.finish, place) + 1;
    END LOOP;
    RETURN result;
END
$query$;

-- Any word of the request, with no synonyms. Rank by this: ts_rank would count each word of each synonym.
CREATE OR REPLACE FUNCTION rasgos_any_word(request text) RETURNS tsquery
LANGUAGE sql STABLE STRICT PARALLEL SAFE SET search_path FROM CURRENT SET client_min_messages = warning AS $any$
    SELECT replace(plainto_tsquery('rasgos', request)::text, ' & ', ' | ')::tsquery
$any$;
COMMIT;
