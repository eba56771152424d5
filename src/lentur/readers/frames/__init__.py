"""Read ETABS and SAP2000 exports."""
