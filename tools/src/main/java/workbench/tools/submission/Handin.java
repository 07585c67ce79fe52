package workbench.tools.submission;

import java.util.List;
import java.util.Optional;
import workbench.tools.CommandException;

/** One row of the grades: who it is for, and where their files are. */
public final class Handin {
    /** Lists the files. */
    interface Opener {
        Contents open() throws CommandException;
    }

    /** What is known of the files before they are listed. */
    enum Shape {
        /** Files that were handed in one by one. If there is only one, it is the program whatever it is called. */
        UPLOADS,
        /** One student's folder or archive. */
        FOLDER,
        /** A folder or an archive that may hold a whole class. */
        UNKNOWN
    }

    /**
     * A student as a class's download gives them.
     *
     * @param id the service's, or nothing
     * @param upload Canvas's number for the last of their files, or else 0
     */
    public record Student(String name, Service service, String id, boolean isLate, long upload) {
        Student(String name, Service service, String id) {
            this(name, service, id, false, 0);
        }

        static Student named(String name) {
            return new Student(name, Service.NONE, "");
        }

        /** The id by which Canvas knows them. One that it has made up for anonymous grading is none. */
        public Optional<String> canvasId() {
            return Optional.of(id).filter(number -> service == Service.CANVAS && number.matches("\\d+"));
        }

        /** Only Canvas marks late work in its download. */
        public boolean isLatenessKnown() {
            return service == Service.CANVAS;
        }
    }

    private final Student student;
    private final Shape shape;
    private final Opener opener;

    Handin(Student student, Shape shape, Opener opener) {
        this.student = student;
        this.shape = shape;
        this.opener = opener;
    }

    static Handin inDownload(Student student, Shape shape, List<Entry> entries) {
        return new Handin(
                student,
                shape,
                () -> Contents.of(entries.stream().map(Entry::inDownload).toList()));
    }

    static Handin notGradable(Student student, String why) {
        return new Handin(student, Shape.FOLDER, () -> {
            throw CommandException.trouble(why);
        });
    }

    public Student student() {
        return student;
    }

    /** For a student who has the same name as another. */
    Handin withIdInName() {
        return new Handin(
                new Student(
                        student.name + " (" + student.id + ")",
                        student.service,
                        student.id,
                        student.isLate,
                        student.upload),
                shape,
                opener);
    }

    /** Lists the files, opening the archives among them if something that the tests want is not found outside. */
    public Submission open(List<FileSelector> wanted) throws CommandException {
        Contents contents = opener.open();
        try {
            if (shape == Shape.UNKNOWN) {
                SeveralStudents.refuse(contents.entries(), wanted);
            }
            return new Submission(new SubmittedFiles(contents, wanted), shape == Shape.UPLOADS, wanted);
        } catch (CommandException problem) {
            contents.close();
            throw problem;
        }
    }
}
