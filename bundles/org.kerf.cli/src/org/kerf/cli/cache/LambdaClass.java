package org.kerf.cli.cache;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The class of one lambda, as {@link java.lang.invoke.LambdaMetafactory#metafactory} specifies it. */
final class LambdaClass {
    /** The static method that takes what the lambda captures, and so stands for its invokedynamic. */
    static final String FACTORY = "lambda$of";

    private static final String OBJECT = "java/lang/Object";
    private static final String SINGLE = "single";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final String name;
    private final InvokeDynamicInsnNode site;
    private final Type[] captured;
    private final Type face;
    /** The interface's method, with its type variables erased. */
    private final Type erased;
    /** The same, with the types that they have here. */
    private final Type specific;

    private final Handle body;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        this.name = name;
        this.site = site;
        captured = Type.getArgumentTypes(site.desc);
        face = Type.getReturnType(site.desc);
        erased = (Type) site.bsmArgs[0];
        body = (Handle) site.bsmArgs[1];
        specific = (Type) site.bsmArgs[2];
    }

    /** Whether a cast is all that any value needs. A lambda that boxes, widens or is serialisable is left to Java. */
    static boolean serves(InvokeDynamicInsnNode site, String host) {
        if (!site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                || !site.bsm.getName().equals("metafactory")) {
            return false;
        }
        LambdaClass lambda = new LambdaClass(host, site);
        List<Type> given = new ArrayList<>(List.of(lambda.captured));
        given.addAll(List.of(lambda.erased.getArgumentTypes()));
        List<Type> taken = lambda.taken();
        Type wanted = lambda.erased.getReturnType();
        boolean fits = wanted.equals(Type.VOID_TYPE) || isCast(lambda.result(), wanted);
        for (int i = 0; i < given.size(); i++) {
            fits &= isCast(given.get(i), taken.get(i));
        }
        return fits
                && (lambda.body.getTag() != Opcodes.H_INVOKESPECIAL
                        || lambda.body.getOwner().equals(host));
    }

    byte[] bytes(String nest) {
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
                name,
                null,
                OBJECT,
                new String[] {face.getInternalName()});
        writer.visitNestHost(nest);
        constructor();
        factory();
        method();
        return writer.toByteArray();
    }

    private void constructor() {
        MethodVisitor code = writer.visitMethod(
                Opcodes.ACC_PRIVATE, "<init>", Type.getMethodDescriptor(Type.VOID_TYPE, captured), null, null);
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        int slot = 1;
        for (int i = 0; i < captured.length; i++) {
            writer.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.visitVarInsn(Opcodes.ALOAD, 0);
            slot = load(code, captured[i], slot);
            code.visitFieldInsn(Opcodes.PUTFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        end(code, Type.VOID_TYPE);
    }

    /** A lambda that captures nothing is one object, as it is in Java. */
    private void factory() {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_STATIC, FACTORY, site.desc, null, null);
        if (captured.length > 0) {
            create(code);
        } else {
            writer.visitField(
                    Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL,
                    SINGLE,
                    face.getDescriptor(),
                    null,
                    null);
            MethodVisitor initialiser = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
            create(initialiser);
            initialiser.visitFieldInsn(Opcodes.PUTSTATIC, name, SINGLE, face.getDescriptor());
            end(initialiser, Type.VOID_TYPE);
            code.visitFieldInsn(Opcodes.GETSTATIC, name, SINGLE, face.getDescriptor());
        }
        end(code, face);
    }

    private void create(MethodVisitor code) {
        code.visitTypeInsn(Opcodes.NEW, name);
        code.visitInsn(Opcodes.DUP);
        int slot = 0;
        for (Type each : captured) {
            slot = load(code, each, slot);
        }
        code.visitMethodInsn(
                Opcodes.INVOKESPECIAL, name, "<init>", Type.getMethodDescriptor(Type.VOID_TYPE, captured), false);
    }

    private void method() {
        MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, site.name, erased.getDescriptor(), null, null);
        if (constructs()) {
            code.visitTypeInsn(Opcodes.NEW, body.getOwner());
            code.visitInsn(Opcodes.DUP);
        }
        for (int i = 0; i < captured.length; i++) {
            code.visitVarInsn(Opcodes.ALOAD, 0);
            code.visitFieldInsn(Opcodes.GETFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        Type[] given = erased.getArgumentTypes();
        Type[] known = specific.getArgumentTypes();
        List<Type> taken = taken();
        int slot = 1;
        for (int i = 0; i < given.length; i++) {
            slot = load(code, given[i], slot);
            cast(code, given[i], known[i]);
            cast(code, known[i], taken.get(captured.length + i));
        }
        int call =
                switch (body.getTag()) {
                    case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
                    case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
                    default -> body.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
                };
        code.visitMethodInsn(call, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        cast(code, result(), erased.getReturnType());
        end(code, erased.getReturnType());
    }

    private boolean constructs() {
        return body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    }

    /** What the body takes, with the object that it is called on. */
    private List<Type> taken() {
        List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (body.getTag() != Opcodes.H_INVOKESTATIC && !constructs()) {
            types.add(0, Type.getObjectType(body.getOwner()));
        }
        return types;
    }

    private Type result() {
        return constructs() ? Type.getObjectType(body.getOwner()) : Type.getReturnType(body.getDesc());
    }

    private static boolean isCast(Type from, Type to) {
        return from.equals(to) || isReference(from) && isReference(to);
    }

    private static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    private static void cast(MethodVisitor code, Type from, Type to) {
        if (!from.equals(to) && isReference(to) && !to.getInternalName().equals(OBJECT)) {
            code.visitTypeInsn(Opcodes.CHECKCAST, to.getInternalName());
        }
    }

    /** Returns the next slot. */
    private static int load(MethodVisitor code, Type type, int slot) {
        code.visitVarInsn(type.getOpcode(Opcodes.ILOAD), slot);
        return slot + type.getSize();
    }

    private static void end(MethodVisitor code, Type result) {
        code.visitInsn(result.getOpcode(Opcodes.IRETURN));
        code.visitMaxs(0, 0);
    }
}
