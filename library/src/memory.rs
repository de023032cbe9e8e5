//! Allocation that avoids page faults, which otherwise cost as much as the transforms.

/// An empty vector with room for `len` values, on huge pages where the system gives them on request.
pub fn reserve<T>(len: usize) -> Vec<T> {
    #[cfg(all(target_arch = "x86_64", target_os = "linux"))]
    if len >= 1 << 15 {
        // glibc serves blocks up to the largest size yet freed from its heap, and keeps twice that much when they
        // are freed. These untouched blocks so leave a heap of huge pages that every later vector reuses.
        static HEAP: std::sync::Once = std::sync::Once::new();
        HEAP.call_once(|| {
            advised::<u8>(31 << 20);
            let _both = [advised::<u8>(30 << 20), advised(30 << 20)];
        });
        return advised(len);
    }
    Vec::with_capacity(len)
}

#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
fn advised<T>(len: usize) -> Vec<T> {
    let mut block: Vec<T> = Vec::new();
    if block.try_reserve_exact(len).is_ok() && len >= 1 << 20 {
        let (start, bytes) = (block.as_ptr() as usize, len * std::mem::size_of::<T>());
        // SAFETY: madvise(MADV_HUGEPAGE) changes no contents, and a refusal is harmless.
        unsafe {
            std::arch::asm!("syscall", inout("rax") 28usize => _, in("rdi") start & !4095, in("rsi") bytes,
                in("rdx") 14usize, out("rcx") _, out("r11") _, options(nostack));
        }
    }
    block
}
