"""What a member must carry: from its loads, or from the forces that a file gives."""
