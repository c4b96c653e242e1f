package cotejo.dispatch.solver;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The child process: it reads programmes from its standard input, and writes each advance to its standard output. */
final class SolverMain {
    record Request(Mip mip, Goal goal) implements Serializable {}

    private SolverMain() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
        Thread reader = new Thread(() -> read(requests));
        reader.setDaemon(true);
        reader.start();
        ObjectOutputStream out =
                new ObjectOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
        while (true) {
            Request request = requests.take();
            new Search(request.mip(), request.goal().gap(), found -> write(found, out)).run();
        }
    }

    /** The input ends when the parent does, however it dies, and then nobody is left to answer. */
    private static void read(BlockingQueue<Request> requests) {
        try (ObjectInputStream in = new ObjectInputStream(System.in)) {
            while (true) {
                requests.add((Request) in.readObject());
            }
        } catch (IOException | ClassNotFoundException e) {
            Runtime.getRuntime().halt(0);
        }
    }

    private static void write(Found found, ObjectOutputStream out) {
        try {
            out.writeObject(found);
            out.reset();
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
