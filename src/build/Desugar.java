import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites the jar so that each of the program's lambdas is a class, as the JVM would make one at run time.
 *
 * <p>Java 17 links a lambda on its first use, even from a class-data cache, and that was two fifths of a one-liner's own
 * time. Doing it here leaves the source free to use them.
 */
public final class Desugar {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";

    private final ClassNode lambda = new ClassNode();
    private final InvokeDynamicInsnNode site;
    private final Type self;
    private final Type[] captured;

    private Desugar(ClassNode host, String name, InvokeDynamicInsnNode site) {
        this.site = site;
        self = Type.getObjectType(name);
        captured = Type.getArgumentTypes(site.desc);
        String[] implemented = {Type.getReturnType(site.desc).getInternalName()};
        lambda.visit(host.version, ACC_FINAL | ACC_SYNTHETIC, name, null, OBJECT.getInternalName(), implemented);
        // A nestmate may call the private method that holds the lambda's body.
        lambda.visitNestHost(Objects.requireNonNullElse(host.nestHostClass, host.name));
        addFactory(addConstructor());
        addBody();
    }

    /** Takes the jar. */
    public static void main(String[] args) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
                Stream<Path> files = Files.walk(jar.getPath("chargecalc"))) {
            Map<String, ClassNode> classes = new TreeMap<>();
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".class")).toList()) {
                ClassNode node = new ClassNode();
                new ClassReader(Files.readAllBytes(file)).accept(node, 0);
                classes.put(node.name, node);
            }
            List.copyOf(classes.values()).forEach(host -> rewrite(host, classes));
            for (ClassNode node : classes.values()) {
                ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
                node.accept(writer);
                Files.write(jar.getPath(node.name + ".class"), writer.toByteArray());
            }
        }
    }

    private static void rewrite(ClassNode host, Map<String, ClassNode> classes) {
        int count = 0;
        for (MethodNode method : host.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site
                        && site.bsm.getName().equals("metafactory")) {
                    ClassNode lambda = new Desugar(host, host.name + "$Lambda" + ++count, site).lambda;
                    classes.put(lambda.name, lambda);
                    classes.get(lambda.nestHostClass).visitNestMember(lambda.name);
                    method.instructions.set(site, new MethodInsnNode(INVOKESTATIC, lambda.name, FACTORY, site.desc));
                }
            }
        }
    }

    private Method addConstructor() {
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, lambda);
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            lambda.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "captured" + i, captured[i]);
        }
        code.returnValue();
        return constructor;
    }

    private void addFactory(Method constructor) {
        GeneratorAdapter code = new GeneratorAdapter(ACC_STATIC, new Method(FACTORY, site.desc), null, null, lambda);
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
        code.returnValue();
    }

    /** The site's arguments are the interface's method as erased, what it calls, and that method as it is used here. */
    private void addBody() {
        Type erased = (Type) site.bsmArgs[0];
        Handle target = (Handle) site.bsmArgs[1];
        Type[] used = ((Type) site.bsmArgs[2]).getArgumentTypes();
        Type owner = Type.getObjectType(target.getOwner());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        GeneratorAdapter code =
                new GeneratorAdapter(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, lambda);
        int opcode = target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        if (target.getTag() == H_NEWINVOKESPECIAL) {
            opcode = INVOKESPECIAL;
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() == H_INVOKESTATIC) {
            opcode = INVOKESTATIC;
        } else {
            wanted.add(0, owner);
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "captured" + i, captured[i]);
        }
        for (int i = 0; i < used.length; i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], used[i]);
            convert(code, used[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        convert(code, opcode == INVOKESPECIAL ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
        code.returnValue();
    }

    /** A value that nobody wants may stay on the stack, which a return clears. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to) || to.equals(Type.VOID_TYPE)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to)) {
            code.unbox(from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to);
        } else {
            code.checkCast(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }
}
