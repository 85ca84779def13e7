package org.kerf.cli.cache;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The equals and hashCode of a record, with the results of those that {@link java.lang.runtime.ObjectMethods} makes.
 */
final class RecordMethods {
    private static final String OBJECT = "Ljava/lang/Object;";

    private RecordMethods() {}

    static boolean serves(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
                && List.of("equals", "hashCode").contains(site.name);
    }

    /** A static method of the record that stands for the invokedynamic. */
    static MethodNode of(InvokeDynamicInsnNode site) {
        MethodNode code = new MethodNode(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                "linked$" + site.name,
                site.desc,
                null,
                null);
        List<Handle> fields =
                Arrays.stream(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
        if (site.name.equals("equals")) {
            compare(code, ((Type) site.bsmArgs[0]).getInternalName(), fields);
        } else {
            hash(code, fields);
        }
        code.visitInsn(Opcodes.IRETURN);
        // The stack holds two doubles at most.
        code.visitMaxs(4, 2);
        return code;
    }

    private static void compare(MethodNode code, String type, List<Handle> fields) {
        Label same = new Label();
        Label different = new Label();
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitJumpInsn(Opcodes.IF_ACMPEQ, same);
        code.visitVarInsn(Opcodes.ALOAD, 1);
        code.visitTypeInsn(Opcodes.INSTANCEOF, type);
        code.visitJumpInsn(Opcodes.IFEQ, different);
        for (Handle field : fields) {
            get(code, 0, field);
            get(code, 1, field);
            if (isPrimitive(field)) {
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        box(field),
                        "compare",
                        "(" + field.getDesc().repeat(2) + ")I",
                        false);
                code.visitJumpInsn(Opcodes.IFNE, different);
            } else {
                code.visitMethodInsn(
                        Opcodes.INVOKESTATIC, "java/util/Objects", "equals", "(" + OBJECT + OBJECT + ")Z", false);
                code.visitJumpInsn(Opcodes.IFEQ, different);
            }
        }
        code.visitLabel(same);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.visitInsn(Opcodes.ICONST_1);
        code.visitInsn(Opcodes.IRETURN);
        code.visitLabel(different);
        code.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        code.visitInsn(Opcodes.ICONST_0);
    }

    private static void hash(MethodNode code, List<Handle> fields) {
        code.visitInsn(Opcodes.ICONST_0);
        for (Handle field : fields) {
            code.visitIntInsn(Opcodes.BIPUSH, 31);
            code.visitInsn(Opcodes.IMUL);
            get(code, 0, field);
            if (isPrimitive(field)) {
                code.visitMethodInsn(Opcodes.INVOKESTATIC, box(field), "hashCode", "(" + field.getDesc() + ")I", false);
            } else {
                code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/util/Objects", "hashCode", "(" + OBJECT + ")I", false);
            }
            code.visitInsn(Opcodes.IADD);
        }
    }

    private static void get(MethodNode code, int slot, Handle field) {
        code.visitVarInsn(Opcodes.ALOAD, slot);
        code.visitTypeInsn(Opcodes.CHECKCAST, field.getOwner());
        code.visitFieldInsn(Opcodes.GETFIELD, field.getOwner(), field.getName(), field.getDesc());
    }

    private static boolean isPrimitive(Handle field) {
        return field.getDesc().length() == 1;
    }

    private static String box(Handle field) {
        return "java/lang/"
                + switch (field.getDesc()) {
                    case "Z" -> "Boolean";
                    case "B" -> "Byte";
                    case "C" -> "Character";
                    case "S" -> "Short";
                    case "I" -> "Integer";
                    case "J" -> "Long";
                    case "F" -> "Float";
                    default -> "Double";
                };
    }
}
