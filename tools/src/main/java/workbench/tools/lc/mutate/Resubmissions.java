package workbench.tools.lc.mutate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import workbench.frontend.text.Source;
import workbench.tools.lc.LinkSlot;
import workbench.tools.submission.UploadedName;

/** Sorts out a suite in which a student has uploaded some files twice. */
final class Resubmissions {
    private record Upload(Source file, UploadedName name) {}

    private final List<Upload> uploads;

    Resubmissions(List<Source> files, List<UploadedName> names) {
        uploads = IntStream.range(0, files.size())
                .mapToObj(index -> new Upload(files.get(index), names.get(index)))
                .toList();
    }

    /** A linker's test has room for one {@code sum_0.as}. {@code replaced} is told each earlier one, and the last. */
    List<Source> lastInEachSlot(BiConsumer<Source, Source> replaced) {
        BinaryOperator<Upload> later = BinaryOperator.maxBy(Comparator.comparing(Upload::name, UploadedName.BY_TIME));
        Map<LinkSlot, Upload> last = new HashMap<>();
        uploads.forEach(upload -> LinkSlot.of(upload.name).ifPresent(slot -> last.merge(slot, upload, later)));
        List<Source> kept = new ArrayList<>();
        for (Upload upload : uploads) {
            Source winner = LinkSlot.of(upload.name).map(last::get).orElse(upload).file;
            if (winner.name().equals(upload.file.name())) {
                kept.add(upload.file);
            } else {
                replaced.accept(upload.file, winner);
            }
        }
        return kept;
    }

    /**
     * {@code add.as} beside {@code add-1.as} may be an earlier upload or another test. So it stays in the suite, and is the
     * first to be left out if there are too many.
     */
    List<Source> earlierUploadsLast() {
        List<String> uploadedAgain = uploads.stream()
                .flatMap(upload -> upload.name.candidates().stream().skip(1))
                .distinct()
                .toList();
        return uploads.stream()
                .sorted(Comparator.comparing(upload -> uploadedAgain.contains(upload.name.path())))
                .map(Upload::file)
                .toList();
    }
}
