import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.apache.lucene.analysis.*;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.document.*;
import org.apache.lucene.index.*;
import org.apache.lucene.queryparser.classic.QueryParser;
import org.apache.lucene.search.*;
import org.apache.lucene.store.*;

/** For each line "text TAB query", prints whether the query finds the text, with the recipe's analyzers. */
public class Probe {
    static Analyzer analyzer(String folder, boolean synonyms) throws IOException {
        var builder = CustomAnalyzer.builder(Paths.get(folder)).withTokenizer("standard").addTokenFilter("lowercase");
        if (synonyms) {
            builder.addTokenFilter("synonymGraph", "synonyms", "synonyms.txt", "tokenizerFactory", "org.apache.lucene.analysis.standard.StandardTokenizerFactory");
        }
        return builder.addTokenFilter("stemmerOverride", "dictionary", "overrides.txt").addTokenFilter("spanishLightStem").build();
    }

    public static void main(String[] args) throws Exception {
        var pairs = new BufferedReader(new InputStreamReader(System.in, "UTF-8")).lines().map(line -> line.split("\t")).toList();
        var directory = new ByteBuffersDirectory();
        try (var writer = new IndexWriter(directory, new IndexWriterConfig(analyzer(args[0], false)))) {
            for (int i = 0; i < pairs.size(); i++) {
                writer.addDocument(List.of(new TextField("text", pairs.get(i)[0], Field.Store.NO), new StringField("id", "" + i, Field.Store.NO)));
            }
        }
        var searcher = new IndexSearcher(DirectoryReader.open(directory));
        var parser = new QueryParser("text", analyzer(args[0], true));
        for (int i = 0; i < pairs.size(); i++) {
            var query = new BooleanQuery.Builder()
                .add(parser.parse(pairs.get(i)[1]), BooleanClause.Occur.MUST)
                .add(new TermQuery(new Term("id", "" + i)), BooleanClause.Occur.MUST);
            System.out.println(searcher.count(query.build()));
        }
    }
}
