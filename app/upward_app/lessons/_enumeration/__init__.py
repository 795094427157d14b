"""What the two lessons on enumeration share: pages of solutions, their gallery, and the delay charts."""
