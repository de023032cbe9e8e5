;; Types each trigger of ./triggers in an empty Rust buffer, expands it, and saves the result under expanded/.
(require 'yasnippet)
(define-derived-mode rust-mode prog-mode "Rust")
(yas-reload-all)
(dolist (trigger (split-string (with-temp-buffer (insert-file-contents "triggers") (buffer-string))))
  (with-temp-buffer
    (rust-mode)
    (yas-minor-mode 1)
    (insert trigger)
    (yas-expand)
    (yas-exit-all-snippets)
    (let ((coding-system-for-write 'utf-8-unix))
      (write-region nil nil (concat "expanded/" trigger) nil 'quiet))))
