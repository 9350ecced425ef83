Attribute VB_Name = "CfpWorkbook"
' On opening, Start says whether Python answers on this machine, and not on the one that saved the file.
Option Explicit

Public Sub Auto_Open()
    Dim wasSaved As Boolean

    On Error Resume Next
    wasSaved = ThisWorkbook.Saved
    ThisWorkbook.Names("cfp.python").RefersToRange.MergeArea.Calculate
    ThisWorkbook.Saved = wasSaved
End Sub

Public Sub Auto_Close()
    CfpAbandonJob
End Sub
