Attribute VB_Name = "CfpAddin"
' The add-in's own part: the ribbon's callback, and the functions' help in Insert Function.
Option Explicit

Private Const CATEGORY As String = "cfp-xl"
' A simplified Chinese character, which other code pages turn into a question mark.
Private Const SIMPLIFIED As Long = 20892

Public Sub Auto_Open()
    On Error Resume Next
    Application.ScreenUpdating = False
    ' Excel refuses to describe the macros of a hidden workbook.
    ThisWorkbook.IsAddin = False
    DescribeFunctions
    ThisWorkbook.IsAddin = True
    ThisWorkbook.Saved = True
    Application.ScreenUpdating = True
End Sub

Public Sub Auto_Close()
    CfpAbandonJob
End Sub

Public Sub CfpRibbon(ByVal control As Object)
    If control.Tag = "reconnect" Then WakeWorkbook
    CfpPress control.Tag, False
End Sub

' A workbook with our macros has its own connection.
Private Sub WakeWorkbook()
    On Error Resume Next
    Application.Run "'" & Replace(Application.ActiveWorkbook.Name, "'", "''") & "'!CfpTryAgain"
End Sub

' Each language has a sheet, where a row holds a function's name, its help, and its arguments' help.
Private Sub DescribeFunctions()
    Dim help As Variant, arguments() As Variant, macro As String, row As Long, count As Long

    help = ThisWorkbook.Worksheets(IIf(Asc(ChrW(SIMPLIFIED)) = Asc("?"), "en", "zh")).UsedRange.Value2
    For row = 1 To UBound(help, 1)
        macro = help(row, 1)
        count = 0
        Do While count + 3 <= UBound(help, 2)
            If IsEmpty(help(row, count + 3)) Then Exit Do
            ReDim Preserve arguments(0 To count)
            arguments(count) = help(row, count + 3)
            count = count + 1
        Loop
        If count = 0 Then
            Application.MacroOptions Macro:=macro, Description:=help(row, 2), Category:=CATEGORY
        Else
            Application.MacroOptions Macro:=macro, Description:=help(row, 2), Category:=CATEGORY, ArgumentDescriptions:=arguments
        End If
    Next row
End Sub
