"""The investor's impact calculator. Every text is written here beforehand; the page's script only picks one."""
